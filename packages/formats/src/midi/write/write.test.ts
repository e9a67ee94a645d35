import { music, tempo, withSpannerOver, withMarks, withMeasures } from '@tutti/playback/testing';
import { fraction, INSTRUMENT_TYPES, keyOfFifths } from '@tutti/score';
import { parseMidi } from 'midi-file';
import { expect, test } from 'vitest';
import { writeMidi } from '.';

/** All events as another library reads them, in the order in which a player meets them. Times are in quarters. */
function play(score, selection) {
  const { header, tracks } = parseMidi(writeMidi(score, selection));
  const events = tracks.flatMap((track) => {
    let tick = 0;
    const port = track.find(({ type }) => type === 'portPrefix')?.port;
    return track.map((event) => ({ ...event, port, at: (tick += event.deltaTime) / header.ticksPerBeat }));
  });
  return events.sort((a, b) => a.at - b.at);
}

/** Each note with the program and the bend that its channel has when it starts. */
function notes(score, selection) {
  const channels = {};
  return play(score, selection).flatMap((event) => {
    const channel = (channels[`${event.port} ${event.channel}`] ??= { cents: 0 });
    if (event.type === 'programChange') channel.program = event.programNumber;
    if (event.type === 'pitchBend') channel.cents = (event.value / 8192) * 200;
    return event.type === 'noteOn' ? [{ ...event, ...channel, key: event.noteNumber }] : [];
  });
}

const ofType = (score, type) => play(score).filter((event) => event.type === type);

test('repeats, ties, transposition and dynamics are played out', () => {
  const plain = withMarks(music(['Clarinet in B♭'], 'D5~/2 D5/4 E5'), [{ kind: 'dynamic', text: 'p' }]);
  const score = withMeasures(plain, { 0: { repeatEnd: 2 } });
  expect(notes(score).map(({ at, key }) => [at, key])).toEqual([
    [0, 72],
    [3, 74],
    [4, 72],
    [7, 74],
  ]);
  expect(notes(score)[0]).toMatchObject({ program: 71, velocity: 49 });
  expect(ofType(score, 'noteOff').map(({ at }) => at)).toEqual([3, 4, 7, 8]);
});

test('the first track has title, tempos, keys, and a meter for the pickup', () => {
  const plain = music(['Flute'], 'G4/4 | C5/1');
  const changes = { 0: { length: fraction(1, 4), ...tempo(60) }, 1: { signature: keyOfFifths(-3), ...tempo(150, 2) } };
  const score = withMeasures({ ...plain, credits: { ...plain.credits, title: 'Après' } }, changes);
  expect(ofType(score, 'setTempo')).toMatchObject([
    { at: 0, microsecondsPerBeat: 1e6 },
    { at: 3, microsecondsPerBeat: 4e5 },
  ]);
  expect(ofType(score, 'timeSignature')).toMatchObject([
    { at: 0, numerator: 1 },
    { at: 1, numerator: 4, denominator: 4 },
  ]);
  expect(ofType(score, 'keySignature')).toMatchObject([{ key: 0 }, { at: 1, key: -3 }]);
  expect(Buffer.from(ofType(score, 'trackName')[0].text, 'latin1').toString()).toBe('Après');
});

test('percussion has channel 10, and the pedal reaches both hands', () => {
  const score = withSpannerOver(music(['Piano', 'Snare Drum'], 'C5/2 D5', 'C3/1', 'B4/1'), 'pedal', 0, 0);
  const [right, left, drum] = notes(score);
  expect(drum).toMatchObject({ channel: 9, key: 38 });
  expect(ofType(score, 'controller').map(({ at, channel, value }) => [at, channel, value])).toEqual([
    [0, right.channel, 127],
    [0, left.channel, 127],
    [2, right.channel, 0],
    [2, left.channel, 0],
  ]);
});

test('each note of a meantone chord has its own bend', () => {
  const tuning = { a4: 440, octave: 1200, fifth: 696.578, quarterTone: 50 };
  const played = notes(withMeasures(music(['Flute'], 'A4+C#5+E5/2 D5+A4'), { 0: { tuning } }));
  expect(played.map(({ cents }) => Math.round(cents * 10) / 10)).toEqual([0, -13.7, -3.4, 0, 3.4]);
  expect(new Set(played.slice(0, 3).map(({ channel }) => channel)).size).toBe(3);
});

test('forty layers of few instruments share the channels of one port', () => {
  const names = Array.from({ length: 40 }, (_, index) => ['Violin', 'Flute', 'Oboe', 'Cello'][index % 4]);
  const played = notes(music(names, ...names.map(() => 'C5/1')));
  expect(played.map(({ program }) => program)).toEqual(names.map((_, index) => [40, 73, 68, 42][index % 4]));
  expect(played.filter(({ port, channel }) => port > 0 || channel === 9)).toEqual([]);
});

test('more than fifteen instruments take further ports', () => {
  const types = INSTRUMENT_TYPES.filter(({ clefs, range }) => range && clefs.length === 1);
  const played = notes(
    music(
      types.map(({ name }) => name),
      ...types.map(() => 'r/2 C5'),
    ),
  );
  expect(played.map(({ program }) => program)).toEqual(types.map(({ program }) => program));
  expect(played.at(-1).port).toBeGreaterThan(1);
});

test('one part can be written alone', () => {
  const score = music(['Flute', 'Oboe'], 'C5/1', 'E4/1');
  expect(notes(score, { part: score.parts[1].id })).toMatchObject([{ key: 64, program: 68 }]);
});
