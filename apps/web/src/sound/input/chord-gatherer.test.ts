import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { ChordGatherer } from './chord-gatherer';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** Each stroke is [key, down, up], in milliseconds. */
function chords(strokes, { busy = false } = {}) {
  const entered = [];
  const gatherer = new ChordGatherer((keys, adds) => entered.push((adds ? '+' : '') + keys.join('.')));
  for (const [key, down, up] of strokes) {
    setTimeout(() => gatherer.press(key, down), busy ? 0 : down);
    setTimeout(() => gatherer.release(key), busy ? 0 : up);
  }
  vi.runAllTimers();
  return entered.join(' ');
}

test('keys that go down together are one chord', () => {
  expect(
    chords([
      [64, 0, 300],
      [60, 20, 310],
      [67, 55, 290],
      [62, 500, 600],
    ]),
  ).toBe('60.64.67 62');
});

test('legato is a melody', () => {
  expect(
    chords([
      [60, 0, 380],
      [62, 300, 690],
      [64, 600, 900],
    ]),
  ).toBe('60 62 64');
});

test('a chord can be built key by key while the first is held', () => {
  expect(
    chords([
      [60, 0, 2000],
      [64, 400, 500],
      [67, 900, 2000],
      [72, 2500, 2600],
    ]),
  ).toBe('60 +64 +67 72');
});

test('notes that a busy page gets all at once stay apart', () => {
  expect(
    chords(
      [
        [60, 0, 90],
        [60, 100, 190],
        [62, 200, 290],
      ],
      { busy: true },
    ),
  ).toBe('60 60 62');
});
