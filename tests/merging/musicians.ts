import { ScoreDocument } from '@tutti/document';
import { Editor } from '@tutti/editor';
import { contextsOf, fraction, isLyricsLayer, sameFraction } from '@tutti/score';
import { expect } from 'vitest';
import { music, press } from '../../packages/editor/src/editing.fixture';
import { Cable } from '../server/stage/cable';
import { eventually } from '../server/stage/music';

/** One page of one user: an editor on a live score, with a network cable that can be pulled. */
export class Musician {
  /** What the page would have told its user. */
  told: string[] = [];
  withheld = [];
  editor;

  static async join(stage, user, score) {
    const cable = new Cable();
    return new Musician(user, cable, await stage.connect(user, score, new ScoreDocument(), cable));
  }

  constructor(
    readonly user,
    readonly cable,
    readonly connection,
  ) {
    connection.on('merged', ({ notices }) => this.told.push(...notices.map(({ message }) => message)));
    connection.on('notices', (notices) => this.told.push(...notices.map(({ message }) => message)));
    connection.on('withheld', (edits) => this.withheld.push(edits));
    this.editor = new Editor({
      document: connection.document,
      rights: (scope) => connection.whyNotWrite(scope)?.message,
    });
  }

  get document() {
    return this.connection.document;
  }

  get score() {
    return this.document.score;
  }

  layer(name) {
    return this.score.layers.find((layer) => layer.name === name);
  }

  /** Puts the cursor at a quarter of a measure, both counted from 1. */
  at(name, measure = 1, beat = 1) {
    const place = {
      layer: this.layer(name).id,
      measure: this.score.measures[measure - 1].key,
      onset: fraction(beat - 1, 4),
    };
    const outcome = this.editor.run('Place Cursor', place);
    expect(outcome.status, outcome.message).toBe('done');
    return this;
  }

  /** `{Set Key D}` runs a command by its name. */
  press(keys) {
    press(this.editor, keys);
    return this;
  }

  /** A layer as text, without the empty bars at its end. */
  music(name) {
    return music(this.editor, this.score.layers.indexOf(this.layer(name))).replace(/( ?\|)+$/, '');
  }

  async goOffline() {
    this.cable.pull();
    await eventually(() => expect(this.connection.state.status).toBe('offline'));
  }

  async comeBack() {
    this.cable.plug();
    await eventually(() => {
      this.connection.reconnect();
      expect(this.connection.state.status).toBe('saved');
    });
  }
}

/** Waits until everybody is saved and has the same score. */
export async function settled(...musicians) {
  await eventually(() => {
    expect(musicians.map(({ connection }) => connection.state.status)).toEqual(musicians.map(() => 'saved'));
    for (const other of musicians.slice(1)) expect(other.score).toEqual(musicians[0].score);
  });
}

/** The bars that are longer or shorter than their measures, as "Viola 3". */
export const brokenBars = (score) =>
  contextsOf(score).flatMap(({ bars, length }, index) =>
    bars.flatMap(({ bar, end }) => {
      const layer = score.layers.find(({ id }) => id === bar.layer);
      return end.n === 0 || isLyricsLayer(score, layer) || sameFraction(end, length)
        ? []
        : `${layer.name} ${index + 1}`;
    }),
  );
