import { readTutti } from '@tutti/document';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { stepsIn } from '../server/stage/music';
import { tutti } from '../server/stage/process';
import { scratchFolder } from '../server/stage/store';

const QUIET = { code: 0, stdout: '', stderr: '' };

function inFolder() {
  const cwd = scratchFolder();
  const read = (name) => readFileSync(join(cwd, name));
  return { cwd, read, run: (...args) => tutti(args, { cwd }), steps: (name) => stepsIn(readTutti(read(name)).score) };
}

test('edit writes a new score, goes on in place, and convert takes it there and back', async () => {
  const { run, read, steps } = inFolder();
  expect(await run('edit', 'new', '--keymap', 'gsharp', '--keys', 'c ] d [ C-b M-u', '--out', 'a.tutti')).toEqual(
    QUIET,
  );
  expect(steps('a.tutti')).toBe('DD');
  expect(await run('edit', 'a.tutti', '--keymap', 'gsharp', '--layer', 'melody', '--keys', 'g')).toEqual(QUIET);
  expect(await run('convert', 'a.tutti', 'b.MusicXML')).toEqual(QUIET);
  expect(await run('convert', 'b.MusicXML', 'c.tutti')).toEqual(QUIET);
  expect(steps('c.tutti')).toBe('GDD');
  expect(await run('convert', 'c.tutti', 'd.svg', '--page', '1')).toEqual(QUIET);
  expect(read('d.svg').toString()).toContain('<use href="#gClef"');
});

test('convert renders sound, and prints each part', async () => {
  const { run, read } = inFolder();
  await run('edit', 'new', '--keys', 'c', '--out', 'a.tutti');
  expect(await run('convert', 'a.tutti', 'a.wav', '--part', 'Melody')).toEqual(QUIET);
  expect(read('a.wav').subarray(44).some(Boolean)).toBe(true);
  expect(await run('convert', 'a.tutti', 'a.pdf', '--each-part')).toEqual(QUIET);
  expect(read('a.pdf').toString('latin1')).toContain('/Title (Part 1)');
});

test('convert corrects the meter, pickup and key of a MIDI file', async () => {
  const { run, read } = inFolder();
  await run('edit', 'new', '--keys', 'c d e f', '--out', 'a.mid');
  const flags = ['--meter', '3/4', '--pickup', '1/4', '--key', 'Dm', '--finest', '8'];
  expect(await run('convert', 'a.mid', 'a.tutti', ...flags)).toEqual(QUIET);
  expect(readTutti(read('a.tutti')).score).toMatchObject({
    meter: { beats: 3, unit: 4 },
    key: { alters: [0, 0, 0, 0, 0, 0, -1] },
    measures: [{ length: { n: 1, d: 4 } }, {}],
  });
  expect((await run('convert', 'a.mid', 'b.tutti', '--meter', 'waltz')).stderr).toContain('such as 3/4');
});

test('a failure is one line, and leaves the output as it was', async () => {
  const { cwd, run, read } = inFolder();
  await run('edit', 'new', '--keys', 'c', '--out', 'a.tutti');
  writeFileSync(join(cwd, 'letter.xml'), 'Dear Ann,');
  writeFileSync(join(cwd, 'out.musicxml'), 'kept');
  for (const [cause, ...args] of [
    ['no such file', 'convert', 'missing.mxl', 'out.musicxml'],
    ['score', 'convert', 'letter.xml', 'out.musicxml'],
    ['extension must be', 'convert', 'a.tutti', 'out.docx'],
    ['no part "Harp"', 'convert', 'a.tutti', 'out.musicxml', '--part', 'Harp'],
    ['Cannot write', 'convert', 'a.tutti', 'nowhere/out.musicxml'],
    ['no layer "Harp"', 'edit', 'a.tutti', '--keys', 'c', '--layer', 'Harp', '--out', 'out.musicxml'],
    ['.', 'edit', 'new', '--keymap', 'gsharp', '--keys', 'c C-f', '--out', 'out.musicxml'],
    ['--keys', 'edit', 'new'],
    ['unknown command', 'conver'],
  ]) {
    expect(await run(...args), args.join(' ')).toEqual({
      code: 1,
      stdout: '',
      stderr: expect.stringMatching(new RegExp(`^tutti: .*${cause}.*\\n$`)),
    });
  }
  expect(read('out.musicxml').toString()).toBe('kept');
  expect(readdirSync(cwd).sort()).toEqual(['a.tutti', 'letter.xml', 'out.musicxml']);
});

test.each([
  ['standard', 'F1', /^Insert Note \(c, d, e, f, g, a, b\): Enters a note.*\n(.+\n){50}/],
  ['gsharp', '? k l', /^Type Lyrics \(l\): Starts typing a verse/],
  ['gsharp', '? k z', /^z is not bound\.\n$/],
  ['gsharp', '? f Set Pickup RET', /^Set Pickup: .* Arguments: Length of the pickup\.\n$/],
  ['standard', 'M-x Where Is Undo RET', /^Undo is on C-z\.\n$/],
])('edit prints help: %s keys, %s', async (keymap, keys, answer) => {
  const result = await inFolder().run('edit', 'new', '--keymap', keymap, '--keys', keys);
  expect(result).toEqual({ ...QUIET, stdout: expect.stringMatching(answer) });
});
