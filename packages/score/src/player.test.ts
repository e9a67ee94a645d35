import { expect, test } from 'vitest';
import { partsPlayed, playerKey } from './player';
import { scoreFromTemplate } from './template';

const named = (names) => ({ staves: [], layers: [], parts: names.split('|').map((name) => ({ id: name, name })) });

test.each([
  ['alto', 'Soprano|Alto|Alto Saxophone', 'Alto'],
  ['Altos', 'S.|A.|T.|B.', 'A.'],
  ['Alto 2', 'Sopran|Alt', 'Alt'],
  ['Alto 2', 'Alto I|Alto II', 'Alto II'],
  ['Alto', 'Alto 1|Alto 2|Tenor', 'Alto 1|Alto 2'],
  ['Alto', 'Alto|Alto 2', 'Alto'],
  ['Tenor', 'Soprano/Alto|Tenor & Bass', 'Tenor & Bass'],
  ['Bass', 'Bassoon|Bass Clarinet|Double Bass', ''],
  ['Double basses', 'Basso|Contrabassi', 'Contrabassi'],
  ['2nd violins', 'Violino I|Violino II|Viola', 'Violino II'],
  ['Cello', 'Viola|Violoncello', 'Violoncello'],
  ['Clarinet 2', 'B♭ Clarinet 1|B♭ Clarinet 2|Bass Clarinet', 'B♭ Clarinet 2'],
  ['Horn 4', 'Corni I, II in Es|Corni III, IV in F', 'Corni III, IV in F'],
  ['Horn 1, 2', 'Horn 1|Horn 2|Horn 3', 'Horn 1|Horn 2'],
  ['Flute, piccolo', 'Piccolo|Flöte|Oboe', 'Piccolo|Flöte'],
  ['alto sax', 'Alto|Alto Saxophone|Tenor Saxophone', 'Alto Saxophone'],
  ['尺八', '箏|尺八', '尺八'],
  ['', 'Alto|', ''],
  ['?', 'Alto|', ''],
])('%s in %s', (plays, parts, expected) => {
  expect(
    partsPlayed(named(parts), plays)
      .map(({ name }) => name)
      .join('|'),
  ).toBe(expected);
});

test('a part without a fitting name is found by its layer', () => {
  const score = scoreFromTemplate('solo', '');
  expect(partsPlayed(score, 'melody')).toEqual(score.parts);
});

test('two names of one player have one key', () => {
  expect(playerKey('Violino II')).toBe(playerKey('2nd violins'));
  expect(playerKey('Violin I')).not.toBe(playerKey('Violin II'));
});
