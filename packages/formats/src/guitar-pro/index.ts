import { alphaTab, loadAlphaTab } from '#alphatab';
import type { model } from '@coderline/alphatab';
import { DEFAULT_STYLE, NO_CREDITS, type Credits, type Score } from '@tutti/score';
import { assembleScore } from '../assemble';
import { FormatError } from '../common/format-error';
import { checkLimit, LIMITS } from '../common/limits';
import type { OnProgress, Reader } from '../common/reader';
import type { Warn, WarningLog } from '../common/warnings';
import { damaged, isGuitarPro, isOldFile, unpacked } from './container';
import { readTrack } from './track';

function imported(bytes: Uint8Array): model.Score {
  const { importer, Logger, LogLevel, Settings } = alphaTab();
  const settings = new Settings();
  const plain = unpacked(bytes);
  // Old files are in the code page of their writer's Windows, which they do not name.
  settings.importer.encoding = isOldFile(bytes) ? 'windows-1252' : 'utf-8';
  settings.importer.maxDecodingBufferSize = Math.min(LIMITS.guitarProBytes, plain.length);
  Logger.logLevel = LogLevel.None;
  try {
    return importer.ScoreLoader.loadScoreFromBytes(plain, settings);
  } catch {
    throw damaged();
  }
}

function creditsOf(song: model.Score, warn: Warn): Credits {
  const { title, subTitle, artist, album, music, words, tab, copyright, instructions, notices } = song;
  if (`${instructions}${notices}`.trim()) warn('The notes and instructions about the song are left out');
  return {
    ...NO_CREDITS,
    title: title.trim(),
    subtitle: [subTitle, artist, album].flatMap((line) => line.trim() || []).join('\n'),
    composer: music.trim(),
    lyricist: words === music ? '' : words.trim(),
    arranger: tab.trim() && `Tablature: ${tab.trim()}`,
    rights: copyright.trim(),
  };
}

function read(bytes: Uint8Array, log: WarningLog, onProgress: OnProgress): Score {
  const song = imported(bytes);
  const { tracks, masterBars } = song;
  if (tracks.length === 0 || masterBars.length === 0)
    throw new FormatError('This Guitar Pro file has no music: it holds no measures.');
  checkLimit('measures', masterBars.length);
  checkLimit('staves', tracks.flatMap(({ staves }) => staves).length);
  const parts = tracks.map((track, index) => {
    onProgress((1 + index / tracks.length) / 2);
    return readTrack(track, log);
  });
  const credits = creditsOf(song, log.at());
  return assembleScore(
    { credits, style: DEFAULT_STYLE, parts, groups: [], statesAllBeams: false, isOwnFile: false },
    log,
  );
}

export const GUITAR_PRO_READER: Reader = {
  name: 'Guitar Pro',
  extensions: ['gp', 'gpx', 'gp5', 'gp4', 'gp3'],
  recognises: isGuitarPro,
  prepare: loadAlphaTab,
  read,
};
