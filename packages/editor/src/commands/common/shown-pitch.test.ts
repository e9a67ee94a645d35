import { findInstrumentType, scoreForInstruments } from '@tutti/score';
import { expect, test } from 'vitest';
import { elements, music, press, standard } from '../../editing.fixture';
import { describePlace } from '../../index';

const clarinet = scoreForInstruments([findInstrumentType('Clarinet in B♭')]);
const atConcertPitch = { host: { shownInterval: ({ transposition }) => transposition } };

test('at concert pitch, letters and accidentals mean what is on the screen', () => {
  expect(music(standard('c E - e = e b', clarinet, atConcertPitch))).toBe('D5+F#5/4 F5/4 F#5/4 C#5/4');
});

test('at concert pitch, an accidental on a selected note is the one that shows', () => {
  expect(music(standard('7 b Left -', clarinet, atConcertPitch))).toBe('C5/1');
});

test('at concert pitch, the place names notes and chord symbols as they show', () => {
  const { state } = standard('7 c E k C RET', clarinet, atConcertPitch);
  expect(describePlace(state.score, state, atConcertPitch.host)).toMatch(/C5 E5 whole, chord C$/);
  expect(describePlace(state.score, state)).toMatch(/D5 F♯5 whole, chord D$/);
});

test('at concert pitch, chord symbols are typed and edited as they show', () => {
  const editor = standard('7 c k E b 7 RET', clarinet, atConcertPitch);
  expect(elements(editor)[0].marks[0].root).toEqual({ step: 3, alter: 0 });
  expect(press(editor, 'k').state.typing.text).toMatch(/^E[b♭]7$/);
});
