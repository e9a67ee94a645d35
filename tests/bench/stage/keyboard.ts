import { setTimeout as pause } from 'node:timers/promises';
import { repeat } from './figures';

/** From one measured edit to the next, and from the last until the page has stored it on the device. */
export const PACE_MS = 300;
export const STORED_AFTER_MS = 2150;
const WARM_UP_NOTES = 24;
const TYPING_MS = 30;

/** A tune that goes up and down, and so stays on its staff, and the thirds above it. */
export const letter = (round) => 'cdefgfed'[round % 8];
export const thirdAbove = (round) => 'EFGABAGF'[round % 8];

/** Presses real keys in a tab. `witness` is another connection to the score, which must see each measured edit. */
export class Keyboard {
  #changes = 0;

  constructor(
    readonly tab,
    witness,
  ) {
    witness.document.onChange(() => this.#changes++);
  }

  /** Keys that prepare a measurement. */
  async press(...keys) {
    for (const key of keys) {
      await this.tab.page.keyboard.press(key);
      await pause(TYPING_MS);
    }
  }

  /** Fills in the question that a key asks, short of the Enter that answers it. */
  async fill(key, answer) {
    await this.press('Escape', key);
    await this.tab.page.locator('[data-editor-field]').fill(answer);
  }

  /** Goes to a measure, ready to write eighths. */
  async goTo(measure) {
    await this.fill('Control+f', `${measure}`);
    await this.press('Enter', '4');
    await this.rest();
  }

  /** Lets what was typed so far be drawn and sent, so that it does not count towards the next edit. */
  rest() {
    return pause(PACE_MS);
  }

  /** The script is compiled and optimised as after a few seconds of typing. */
  async warmUp(measure) {
    await this.goTo(measure);
    await repeat(WARM_UP_NOTES, (round) => this.press(letter(round)));
    await repeat(WARM_UP_NOTES, () => this.press('Control+z'));
  }

  async workOf(edit) {
    const before = this.#changes;
    const work = await this.tab.workOf(edit, PACE_MS);
    if (this.#changes === before) throw new Error('An edit that was measured changed nothing.');
    return work;
  }

  workOfKey(key) {
    return this.workOf(() => this.tab.page.keyboard.press(key));
  }

  /** The page stores several edits at once. Each storing counts for the note that it follows, the last one too. */
  async enterNotes(measure, count) {
    await this.goTo(measure);
    await pause(STORED_AFTER_MS);
    const work = [];
    for (let round = 0; work.length < count; round++) {
      if (round > 2 * count) throw new Error('Most of the notes changed nothing.');
      const before = this.#changes;
      const time = await this.tab.workOf(() => this.tab.page.keyboard.press(letter(round)), PACE_MS);
      // A note that is written over its like is no edit.
      if (this.#changes > before) work.push(time);
    }
    work[count - 1] += await this.tab.workOf(() => {}, STORED_AFTER_MS);
    return work;
  }
}
