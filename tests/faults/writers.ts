import { ScoreDocument, writeTutti } from '@tutti/document';
import { insertMeasures, INSTRUMENT_TYPES, scoreForInstruments } from '@tutti/score';
import { setTimeout as pause } from 'node:timers/promises';
import { expect } from 'vitest';
import { addNote, eventually, notesIn } from '../server/stage/music';

const WRITERS = 8;
const MEASURES = 50;
const KEYSTROKE_MS = 15;
/** So that a stuck test stops writing by itself. */
const MOST_NOTES_IN_A_BURST = 2000;

/** Eight players with a layer each, who know which of their notes the server has called saved. */
export class Writers {
  written = [];
  saved = [];
  pages = [];
  #isTyping = false;
  #typists = [];

  constructor(
    readonly score,
    readonly players,
  ) {}

  static async assemble(server) {
    const ann = await server.user('Ann');
    const octet = insertMeasures(scoreForInstruments(Array(WRITERS).fill(INSTRUMENT_TYPES[0])), 1, MEASURES - 1);
    const { id } = await ann.api.createScore(writeTutti(ScoreDocument.fromScore(octet)));
    const players = [];
    for (const { id: layer, name } of octet.layers)
      players.push({ layer, ...(await server.invite(ann, id, name, 'edit', [layer])) });
    return new Writers(id, players);
  }

  /** Opens new pages, spread over the servers. They hold nothing that could make up for a server's loss. */
  async open(servers, options = (_index) => ({})) {
    this.pages = await Promise.all(
      this.players.map((player, index) =>
        servers[index % servers.length].connect(player, this.score, undefined, options(index)),
      ),
    );
  }

  closePages() {
    for (const page of this.pages) page.close();
  }

  startTyping() {
    this.#isTyping = true;
    this.#typists = this.pages.map(async (page, index) => {
      for (let count = 0; this.#isTyping && count < MOST_NOTES_IN_A_BURST; count++) {
        const note = addNote(page.document, this.players[index].layer, 'C4/4', this.written.length % MEASURES);
        this.written.push(note);
        page.whenSaved().then(
          () => this.saved.push(note),
          () => undefined,
        );
        await pause(KEYSTROKE_MS);
      }
    });
  }

  async stopTyping() {
    this.#isTyping = false;
    await Promise.all(this.#typists);
  }

  /** Waits until so many more notes are in the list `written` or `saved`. */
  async more(list, count) {
    const goal = this[list].length + count;
    await eventually(() => expect(this[list].length).toBeGreaterThanOrEqual(goal));
  }

  /** Those of the list that a score lacks. */
  missing(list, score) {
    const present = new Set(notesIn(score));
    return this[list].filter((note) => !present.has(note));
  }
}

/** Kills the servers under eight writers, again and again, and looks for every note that was called saved. */
export async function killRounds(servers, rounds, random) {
  const writers = await Writers.assemble(servers[0]);
  await writers.open(servers);
  for (let round = 0; round < rounds; round++) {
    writers.startTyping();
    await writers.more('saved', random.int(8, 40));
    // They go on typing until the servers are gone.
    await Promise.all(servers.map((server) => server.stop('SIGKILL')));
    await writers.stopTyping();
    writers.closePages();

    await Promise.all(servers.map((server) => server.start()));
    await writers.open(servers);
    expect(writers.missing('saved', writers.pages[round % WRITERS].document.score), `round ${round}`).toEqual([]);
  }
  expect(writers.saved.length, 'some notes were on their way at a kill').toBeLessThan(writers.written.length);
}
