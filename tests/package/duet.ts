// A program that uses the installed library. The test checks its types and then runs it.
import { connect, layOut, readScore, writeScore, type LiveScore } from 'tutti-editor';

const link = process.argv[2];
const [violin, viola] = await Promise.all([
  connect(link, { name: 'Ben', keymap: 'gsharp' }),
  connect(link, { name: 'Cleo', keymap: 'gsharp', layer: 'Viola' }),
]);

const bars = (live: LiveScore): number => live.score.measures[0].bars.length;
const heard = new Promise<void>((resolve) => violin.onChange(() => bars(violin) === 2 && resolve()));
violin.press('c d e');
viola.press('g a');
await Promise.all([violin.saved(), viola.saved(), heard]);
violin.close();
viola.close();

// @ts-expect-error The types know what a score has.
void violin.score.tempo;

const { score } = readScore(await writeScore(violin.score, 'musicxml'));
console.log(JSON.stringify({ bars: bars(violin), pages: layOut(score).pages.length, parts: score.parts.length }));
