import { findInstrumentType, scoreForInstruments, scoreFromTemplate, withMusic } from '@tutti/score';
import { music } from '../../packages/editor/src/music-text.fixture';
import { expect, test } from './stage';
import { clickAt, screenOf } from './stage/positions';

const solo = (text) => withMusic(scoreFromTemplate('solo', 'Tune'), 'melody', text);

async function voices(musician) {
  const score = await musician.score();
  return score.layers.map((_, layer) => music({ state: { score } }, layer));
}

/** How many pixels of the overlay have a colour. */
async function pixelsOf(musician, [red, green, blue]) {
  await musician.settled();
  return musician.page
    .locator('[role=application] canvas')
    .last()
    .evaluate(
      (canvas, wanted) => {
        const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
        return new Uint32Array(data.buffer).filter((pixel) => pixel === wanted).length;
      },
      ((255 << 24) | (blue << 16) | (green << 8) | red) >>> 0,
    );
}

test('each of five mistakes in a hymn is corrected in at most three gestures', async ({ musician }) => {
  const ann = await musician('Ann');
  await ann.open(scoreFromTemplate('solo', 'Old Hundredth'));
  await ann.press('Shift+K G Enter');
  // It should be: G half, G F♯ | E D, G half | A half, B half, with the B in the second voice under a D.
  await ann.press('5 g g e e d d 6 g b Shift+D');
  expect(await voices(ann)).toEqual(['G4/4 G4/4 E4/4 E4/4 | D4/4 D4/4 G4/2 | B4+D5/2 r/2']);

  /** A gesture is a click on a note (its measure, time and position), a click on a button, or one key. */
  async function correct(note, ...others) {
    expect(others.length).toBeLessThanOrEqual(2);
    await clickAt(ann, ...note);
    for (const each of others) await (each.button ? ann.button(each.button).click() : ann.press(each));
  }
  await test.step('a wrong pitch', () => correct([0, 0.5, 0], 'f'));
  await test.step('an extra note', () => correct([1, 0.25, -1], 'Shift+Delete'));
  await test.step('a wrong length', () => correct([0, 0, 2], { button: 'Insert mode' }, '6'));
  await test.step('a missing note', () => correct([2, 0, 4], 'a'));
  await test.step('a wrong voice', () => correct([2, 0.5, 4], { button: 'Voice 2' }));
  expect(await voices(ann)).toEqual(['G4/2 G4/4 F#4/4 | E4/4 D4/4 G4/2 | A4/2 D5/2', '| | r/2 B4/2']);
});

test('the toolbar shows the value that a letter will enter', async ({ musician }) => {
  const ann = await musician('Ann');
  await ann.open(solo('C5/4 D5 E5 F5'));
  await ann.press('6');
  await clickAt(ann, 0, 0.25, 6);
  await expect(ann.button('Quarter note')).toHaveAttribute('aria-pressed', 'true');
  await ann.press('g');
  await expect(ann.button('Quarter note')).toHaveAttribute('aria-pressed', 'true');
  expect(await voices(ann)).toEqual(['C5/4 G4/4 E5/4 F5/4']);
});

test('clicks with Ctrl select scattered notes, which the menu of a right click keeps', async ({ musician }) => {
  const ann = await musician('Ann');
  await ann.open(solo('C5/4 D5 E5 F5'));
  const { mouse, keyboard } = ann.page;
  const screen = await screenOf(ann);
  await mouse.click(...screen.at(0, 0, 5));
  await keyboard.down('Control');
  await mouse.click(...screen.at(0, 0.5, 7));
  await keyboard.up('Control');
  await expect(ann.place).toHaveText('2 items selected');
  await mouse.click(...screen.at(0, 0, 5), { button: 'right' });
  await ann.page.getByRole('menuitem', { name: 'Delete and close up' }).click();
  expect(await voices(ann)).toEqual(['D5/4 F5/4 r/2']);
});

test('the page stays where it is when a cut makes two systems one', async ({ musician }) => {
  const ann = await musician('Ann');
  await ann.open(solo(Array(4).fill('C5/16 D5 E5 F5 G5 F5 E5 D5 C5 D5 E5 F5 G5 F5 E5 D5').join('|')));
  const before = await screenOf(ann);
  expect(before.at(3, 0, 4)[1]).toBeGreaterThan(before.at(0, 0, 4)[1]);
  await ann.press('Control+a Control+x');
  const after = await screenOf(ann);
  expect(after.at(3, 0, 4)[1]).toBe(after.at(0, 0, 4)[1]);
  expect(after.title()[1]).toBeCloseTo(before.title()[1], 0);
});

test('a note out of range is red until the instrument is changed for one that has it', async ({ musician }) => {
  const ann = await musician('Ann');
  const flute = scoreForInstruments([findInstrumentType('Flute')]);
  await ann.open(withMusic(flute, flute.layers[0].id, 'C5/2 G3'));
  const RED = [0xd9, 0x2d, 0x20];
  expect(await pixelsOf(ann, RED)).toBeGreaterThan(0);
  await ann.choose('Score', 'Instruments…');
  await ann.button('Change Flute to another instrument').click();
  await ann.dialog.getByRole('option', { name: 'Clarinet in B♭' }).click();
  await ann.button('Done').click();
  expect(await ann.notes()).toEqual({ 'Clarinet in B♭': 'D5 A3' });
  expect(await pixelsOf(ann, RED)).toBe(0);
});
