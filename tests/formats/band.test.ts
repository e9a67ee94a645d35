import { ScoreDocument } from '@tutti/document';
import { Editor, pressKeys } from '@tutti/editor';
import { readScore, writeScore } from '@tutti/formats';
import { findInstrumentType, fretsText, insertMeasures, scoreForInstruments, swingOf } from '@tutti/score';
import { expect, test } from 'vitest';

/** A guitar's chart over a drum groove, with all that charts and drums add. */
function bandScore() {
  const empty = insertMeasures(scoreForInstruments(['Guitar', 'Drum Set'].map(findInstrumentType)), 1, 5);
  const editor = new Editor({ document: ScoreDocument.fromScore(empty) });
  const steps = [
    '| 4 \\ 0 6 . \\ C-Home k C^7 TAB A7alt TAB F SPC SPC G ESC C-Home C-Right C-Right',
    'Repeat Bars 2',
    'Add Fret Diagrams',
    'Set Chord Style jazz',
    'Set Diagram Place both',
    'C-Home',
    'Set Swing "Hard swing" 70',
    'M-Down 4 g F g g C g g F z c',
    'Toggle Flam',
    'Add Sticking R',
    'Edit Drum ride "Big ride" 7 diamond',
    'Edit Drum claves Claves 3 triangle feet b',
    'y % %',
  ];
  for (const step of steps) {
    const { status, message } = editor.table.parse(step) ? editor.run(step) : pressKeys(editor, step);
    expect(status, `${step}: ${message}`).toBe('done');
  }
  return editor.state.score;
}

const chartOf = ({ measures, layers, staves, style }) => ({
  style,
  drums: staves.map(({ drums }) => drums),
  swings: measures.map(({ marks }) => marks.map((mark) => [mark.text, swingOf(mark)])),
  bars: layers.map(({ id }) =>
    measures.map(({ bars }) =>
      bars
        .find(({ layer }) => layer === id)
        ?.elements.map(({ slash, repeats, grace, stemless, notes, marks }) => ({
          slash,
          repeats,
          grace,
          stemless,
          notes: notes?.map(({ pitch, drum, shape }) => [pitch, drum, shape]),
          marks: marks.map(({ id: _, ...mark }) => mark),
        })),
    ),
  ),
});

test('a chart and a groove come back from MusicXML as they were, and other programs get the repeated notes', async () => {
  const score = bandScore();
  const bytes = await writeScore(score, 'musicxml');
  const { score: copy, warnings } = readScore(bytes);
  expect(warnings).toEqual([]);
  expect(chartOf(copy)).toEqual(chartOf(score));
  expect(new TextDecoder().decode(bytes).match(/<instrument id="P2-D36"/g)).toHaveLength(6);
});

const tag = (name, ...content) => `<${name}>${content.join('')}</${name.split(' ')[0]}>`;
const read = (text) => readScore(new TextEncoder().encode(text));
const firstBars = ({ measures }) => measures.map(({ bars }) => bars[0]?.elements ?? []);

function musicXml(...measures) {
  const opening = tag('attributes', tag('divisions', 1), tag('time', tag('beats', 4), tag('beat-type', 4)));
  const list = tag('part-list', tag('score-part id="P"', tag('part-name', 'Piano')));
  return read(
    tag(
      'score-partwise',
      list,
      tag('part id="P"', ...measures.map((each, index) => tag('measure', index ? '' : opening, each))),
    ),
  );
}
const whole = (step, more = '') =>
  tag(
    'note',
    step ? tag('pitch', tag('step', step), tag('octave', 4)) : '<rest measure="yes"/>',
    tag('duration', 4),
    more,
  );
const style = (content) => tag('attributes', tag('measure-style', content));

test("another program's slashes may be a style over rests, or heads", () => {
  const { score, warnings } = musicXml(
    style('<slash type="start"/>') + whole(),
    style('<slash type="stop"/>') + whole('B', tag('notehead', 'slash')),
    whole('C', tag('notehead', 'slash')),
  );
  expect([firstBars(score).map((bar) => bar.map(({ slash }) => slash).join()), warnings]).toEqual([
    ['beat,beat,beat,beat', 'rhythm', ''],
    [],
  ]);
});

test('a repeat sign stands over rests or over the same notes, and other notes are kept', () => {
  const { score, warnings } = musicXml(
    whole('C'),
    style(tag('measure-repeat type="start"', 1)) + whole(),
    whole('C'),
    whole('D'),
  );
  expect(firstBars(score).map(([{ repeats, kind }]) => repeats ?? kind)).toEqual(['cluster', 1, 1, 'cluster']);
  expect(warnings).toHaveLength(1);
});

test("MuseScore's slashes, repeats, diagrams, swing, sticking and kit arrive", () => {
  const chord = (note, more = '') => tag('Chord', tag('durationType', 'whole'), more, tag('Note', note));
  const slash = chord(
    tag('pitch', 71) + tag('head', 'slash') + tag('play', 0) + tag('fixed', 1) + tag('fixedLine', 4),
    tag('noStem', 1),
  );
  const strings = [
    tag('string no="0"', tag('marker', 'cross')),
    ...[2, 3].map((no) => tag(`string no="${no}"`, '<dot fret="3">normal</dot>')),
    tag('string no="4"', '<dot fret="2">normal</dot>'),
  ];
  const diagram = tag(
    'FretDiagram',
    tag('fretOffset', 1),
    tag('fretDiagram', ...strings, '<barre start="1" end="5">1</barre>'),
  );
  const swing = tag('SystemText', tag('text', 'Lazy'), '<swing unit="eighth" ratio="62"/>');
  const measure = (...content) => tag('Measure', tag('voice', ...content));
  const repeat = measure(tag('RepeatMeasure', tag('durationType', 'measure')));
  const kit = tag('useDrumset', 1) + tag('Drum pitch="42"', tag('head', 'diamond'), tag('line', 0));
  const { score, warnings } = read(
    tag(
      'museScore version="3.02"',
      tag(
        'Score',
        tag('Part', '<Staff id="1"/>', tag('Instrument', tag('longName', 'Guitar'))),
        tag(
          'Part',
          tag('Staff id="2"', '<StaffType group="percussion"/>', tag('defaultClef', 'PERC')),
          tag('Instrument', kit),
        ),
        tag('Staff id="1"', measure(swing, tag('Harmony', tag('root', 19), tag('name', 'm')), diagram, slash), repeat),
        tag('Staff id="2"', measure(tag('Sticking', tag('text', 'L')), chord(tag('pitch', 42))), repeat),
      ),
    ),
  );
  const [[first], [second]] = firstBars(score);
  expect(warnings).toEqual([]);
  expect([first.slash, second.repeats, first.marks.length, fretsText(first.marks[0].diagram.frets)]).toEqual([
    'beat',
    1,
    1,
    'x24432',
  ]);
  expect(score.measures[0].marks).toMatchObject([{ text: 'Lazy', swing: { unit: 8, percent: 62 } }]);
  expect(score.measures[0].bars[1].elements[0].marks).toMatchObject([{ kind: 'sticking', text: 'L' }]);
  expect(score.staves[1].drums).toMatchObject([{ key: 42, position: 8, shape: 'diamond', letter: 'g' }]);
});
