import { scoreFromTemplate, withMusic } from '@tutti/score';
import { expect, test } from 'vitest';
import { isTuttiFile, readTutti, ScoreDocument, TuttiFileError, writeTutti } from '.';

const piano = scoreFromTemplate('piano', 'Étude <1>');
const score = withMusic(piano, piano.layers[0].id, '3:2( C4/8 E4 G4~ ) G4+C5/2. | clef=bass r/1');
const file = writeTutti(ScoreDocument.fromScore(score));

test('a file holds the whole score', () => {
  expect(isTuttiFile(file)).toBe(true);
  expect(readTutti(file).score).toEqual(score);
});

test('a file from a newer version is refused by name', () => {
  expect(() => readTutti(file.with(6, 99))).toThrow('format version 99');
});

test('a file cut short anywhere is refused', () => {
  for (let length = 0; length < file.length; length++)
    expect(() => readTutti(file.slice(0, length))).toThrow(TuttiFileError);
});

test('a damaged byte never gives other music', () => {
  for (let index = 0; index < file.length; index++) {
    let outcome;
    try {
      outcome = readTutti(file.with(index, file[index] ^ 0x10)).score;
    } catch (error) {
      outcome = error;
    }
    if (!(outcome instanceof TuttiFileError)) expect(outcome).toEqual(score);
  }
});
