import { findInstrumentType, scoreForInstruments, SOLO_SCORE, withMusic } from '@tutti/score';
import { describe, expect, test } from 'vitest';
import { music, press, refusal, standard } from '../editing.fixture';
import { describePlace } from '../index';

const place = ({ state }) => describePlace(state.score, state);

describe('where only some parts show', () => {
  const empty = scoreForInstruments(['Flute', 'Oboe', 'Violin'].map(findInstrumentType));
  const trio = empty.layers.reduce((score, { id }, index) => withMusic(score, id, `${'GEC'[index]}5/1`), empty);
  const showing = (...indices) => ({
    layer: trio.layers[indices[0]].id,
    host: { shownParts: () => indices.map((index) => trio.parts[index].id) },
  });
  const all = (editor) => [0, 1, 2].map((layer) => music(editor, layer));

  test.each(['M-Up', 'M-Down', 'S-Up', 'S-Down'])('%s does not leave them', (key) => {
    expect(refusal(standard('C-Home', trio, showing(1)), key)).toMatch(/^There is no staff or voice/);
  });

  test('the cursor steps over the others', () => {
    expect(place(standard('M-Down', trio, showing(0, 2)))).toMatch(/^Violin/);
  });

  test('Select All takes them alone', () => {
    expect(all(standard('C-a C-Up', trio, showing(1)))).toEqual(['G5/1', 'E6/1', 'C5/1']);
  });

  test('a selection leaves out those between them, and so does pasting it', () => {
    expect(all(standard('C-a C-Up', trio, showing(0, 2)))).toEqual(['G6/1', 'E5/1', 'C6/1']);
    const [flute, oboe, violin] = all(standard('C-a r', trio, showing(0, 2)));
    expect([flute, oboe.trim(), violin]).toEqual(['G5/1 | G5/1', 'E5/1 |', 'C5/1 | C5/1']);
  });

  test('Transpose without a selection still moves the whole score', () => {
    expect(all(standard('{Transpose To Key D}', trio, showing(1)))).toEqual(['A5/1', 'F#5/1', 'D5/1']);
  });
});

describe('a multi-measure rest', () => {
  function resting(text, first, last) {
    const score = withMusic(SOLO_SCORE, 'melody', text);
    const span = { first: score.measures[first].key, last: score.measures[last].key };
    const multiMeasureRestOf = (key) => (span.first <= key && key <= span.last ? span : undefined);
    return standard('C-Home', score, { host: { multiMeasureRestOf } });
  }
  const measure = (editor) => Number(/measure (\d+)/.exec(place(editor))[1]);

  test.each([
    ['Right', 'Left'],
    ['C-Right', 'C-Left'],
  ])('is one step for %s and %s', (on, back) => {
    const editor = resting('C5/1 | | | | D5/1', 1, 3);
    expect([on, on, back, back].map((key) => measure(press(editor, key)))).toEqual([2, 5, 2, 1]);
  });

  test('at the end of the score leads to its last measure', () => {
    expect(measure(press(resting('C5/1 | | | r/1', 1, 3), 'Right Right'))).toBe(4);
  });
});
