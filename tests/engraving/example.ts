import {
  contextsOf,
  DEFAULT_STYLE,
  elementsAt,
  findInstrumentType,
  findPlaced,
  isTimed,
  layer,
  scoreForInstruments,
  SOLO_SCORE,
  staff,
  syllable,
  updateMeasure,
  usualStrings,
  withElements,
  withInstrumentation,
  withMusic,
  withSpanner,
  ZERO,
} from '@tutti/score';

/** Builds a small score. Each step applies to the layer last written, and counts its timed elements from 0. */
export class Example {
  score;
  #layer;
  #count = 0;

  /** With no instruments, it is one unnamed treble staff. */
  constructor(...instruments) {
    this.score = instruments.length > 0 ? scoreForInstruments(instruments.map(findInstrumentType)) : SOLO_SCORE;
    this.with({ style: DEFAULT_STYLE });
    this.#layer = this.score.layers[0].id;
  }

  with(fields) {
    this.score = { ...this.score, ...fields };
    return this;
  }

  style(fields) {
    return this.with({ style: { ...this.score.style, ...fields } });
  }

  staffId(index) {
    return this.score.staves.filter(({ kind }) => kind !== 'lyrics')[index].id;
  }

  staff(index, fields) {
    const id = this.staffId(index);
    return this.with({ staves: this.score.staves.map((each) => (each.id === id ? { ...each, ...fields } : each)) });
  }

  /** Shows the first staff as a tablature, alone or under it. */
  tablature(where: 'alone' | 'under', fields = {}) {
    const tablature = { strings: usualStrings(this.score.layers[0].instrument), ...fields };
    if (where === 'alone') return this.staff(0, { tablature });
    const [{ id, part }] = this.score.staves;
    const added = staff({ id: 'tab', part, name: 'tab', tablature: { ...tablature, mirrors: id } });
    return this.with(withInstrumentation(this.score, { staves: [...this.score.staves, added] }));
  }

  /** Writes the first voice of a staff. */
  music(text, on = 0) {
    this.#layer = this.score.layers.find(({ staves }) => staves[0] === this.staffId(on)).id;
    this.score = withMusic(this.score, this.#layer, text);
    return this;
  }

  /** Writes a further voice. */
  voice(text, on = 0, fields = {}) {
    const id = (this.#layer = `v${++this.#count}`);
    const added = layer({ id, name: id, staves: [this.staffId(on)], voice: this.#count + 1, ...fields });
    this.score = withMusic(withInstrumentation(this.score, { layers: [...this.score.layers, added] }), id, text);
    return this;
  }

  measure(index, fields) {
    this.score = updateMeasure(this.score, this.score.measures[index].key, (measure) => ({ ...measure, ...fields }));
    return this;
  }

  #find(index) {
    const places = this.score.measures.flatMap(({ key, bars }, measure) =>
      bars
        .filter((bar) => bar.layer === this.#layer)
        .flatMap(({ slice, elements }) =>
          elements
            .filter(isTimed)
            .map((element) => ({ element, measure, address: { layer: this.#layer, measure: key, slice } })),
        ),
    );
    return places[index];
  }

  #anchor(index) {
    const { element, measure, address } = this.#find(index);
    const { onset } = findPlaced(contextsOf(this.score)[measure].bars, this.#layer, element.id);
    return { layer: this.#layer, measure: address.measure, onset, element: element.id };
  }

  /** Changes one element, or several, by fields or by a function that gives them. */
  set(indices, change) {
    for (const index of [indices].flat()) {
      const { element, address } = this.#find(index);
      const changed = { ...element, ...(typeof change === 'function' ? change(element) : change) };
      const elements = elementsAt(this.score, address).map((each) => (each === element ? changed : each));
      this.score = withElements(this.score, address, elements);
    }
    return this;
  }

  note(indices, fields, only?) {
    const change = (note, index) => ((only ?? index) === index ? { ...note, ...fields } : note);
    return this.set(indices, ({ notes }) => ({ notes: notes.map(change) }));
  }

  mark(indices, kind, fields = {}) {
    const given = typeof fields === 'string' ? { name: fields, text: fields } : fields;
    return this.set(indices, ({ marks }) => ({ marks: [...marks, { id: `m${marks.length}`, kind, ...given }] }));
  }

  span(kind, from, to, fields = {}) {
    const ends = { from: this.#anchor(from), to: this.#anchor(to), staff: this.#find(from).element.staff };
    this.score = withSpanner(this.score, { id: `s${++this.#count}`, kind, ...ends, ...fields });
    return this;
  }

  /** Moves a bar into the head or tail slice of a measure that starts a segment. */
  slice(from, slice, to) {
    const address = (index, name) => ({ layer: this.#layer, measure: this.score.measures[index].key, slice: name });
    const elements = elementsAt(this.score, address(from, 'body'));
    this.score = withElements(withElements(this.score, address(from, 'body'), []), address(to, slice), elements);
    return this.measure(to, { startsSegment: true });
  }

  /** One word for each element: "Glo-" goes on, "a_" is held, "." skips, and "~" is a space. */
  verse(text) {
    const id = `verse${++this.#count}`;
    const { part } = this.score.staves.find((each) => each.id === this.#find(0).element.staff);
    this.score = withInstrumentation(this.score, {
      staves: [...this.score.staves, staff({ id, part, name: id, kind: 'lyrics' })],
      layers: [...this.score.layers, layer({ id, name: id, staves: [id] })],
    });
    text.split(' ').forEach((word, index) => {
      if (word === '.') return;
      const { measure, ...follows } = this.#anchor(index);
      const [hyphen, extender] = [word.endsWith('-'), word.endsWith('_')];
      const added = syllable({
        id: `w${index}`,
        staff: id,
        text: word.replace(/[-_]$/, '').replace('~', ' '),
        hyphen,
        extender,
        follows,
      });
      const address = { layer: id, measure, slice: 'body' };
      this.score = withElements(this.score, address, [...elementsAt(this.score, address), added]);
    });
    return this;
  }

  /** A mark on a measure's first beat. */
  measureMark(index, kind, fields) {
    const { marks } = this.score.measures[index];
    return this.measure(index, { marks: [...marks, { id: `m${marks.length}`, kind, onset: ZERO, ...fields }] });
  }
}

export const range = (from, to) => Array.from({ length: to - from + 1 }, (_, index) => from + index);
