import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

/** Fonts with many scripts that come with macOS and Windows, which have no fontconfig to ask. */
const USUAL_FONTS = [
  '/System/Library/Fonts/Supplemental/Arial Unicode.ttf',
  ...['times.ttf', 'simsun.ttc', 'msgothic.ttc', 'malgun.ttf', 'Nirmala.ttf', 'LeelawUI.ttf'].map(
    (name) => `${process.env.WINDIR ?? 'C:/Windows'}/Fonts/${name}`,
  ),
];

/** The machine's font files that may have a character, the likeliest first. */
export function* systemFontsFor(character: string): Generator<Uint8Array> {
  const pattern = `serif:outline=true:color=false:charset=${(character.codePointAt(0) ?? 0).toString(16)}`;
  const { stdout } = spawnSync('fc-match', ['--format=%{file}', pattern], { encoding: 'utf8' });
  for (const path of [stdout, ...USUAL_FONTS]) if (path && existsSync(path)) yield readFileSync(path);
}
