import { zipSync } from 'fflate';
import { FormatError } from '../common/format-error';
import { checkLimit } from '../common/limits';
import { entriesOf, isZip, unzipEntry } from '../input/zip';

/*
 * Versions 6 to 8 keep their score as XML in an archive. alphaTab could open those, but it believes the sizes and
 * pointers that they state, and would unpack a recording too. So it is given a plain zip of what it needs.
 */

export const damaged = (): FormatError =>
  new FormatError('This Guitar Pro file is cut short or damaged. Download or save it again.');

const SCORE = 'score.gpif';
/** Says which tracks are shown as notes, and which as tablature. */
const VIEWS = 'PartConfiguration';

const latin = (bytes: Uint8Array): string => String.fromCharCode(...bytes);
const integerAt = (bytes: Uint8Array, at: number): number =>
  at + 4 <= bytes.length ? new DataView(bytes.buffer, bytes.byteOffset).getUint32(at, true) : 0;
const baseName = (path: string): string | undefined => path.split(/[/\\]/).at(-1);

/** Versions 3 to 5 are one binary file. */
export const isOldFile = (bytes: Uint8Array): boolean =>
  /^FICHIER GUITAR PRO .[3-5]/.test(latin(bytes.subarray(1, 22)));
const isVersion6 = (bytes: Uint8Array): boolean => /^BCF[ZS]/.test(latin(bytes.subarray(0, 4)));

export const isGuitarPro = (bytes: Uint8Array): boolean =>
  isOldFile(bytes) ||
  isVersion6(bytes) ||
  (isZip(bytes) && entriesOf(bytes).some(({ name }) => baseName(name) === SCORE));

/** Version 6's compression: each piece is up to three plain bytes, or a copy of earlier ones. */
function inflated(bytes: Uint8Array): Uint8Array {
  const size = integerAt(bytes, 4);
  checkLimit('guitarProBytes', size);
  const output = new Uint8Array(size);
  let [bit, length] = [64, 0];
  const read = (count: number, lowestFirst = false): number => {
    let value = 0;
    for (let index = 0; index < count; index++, bit++) {
      const next = ((bytes[bit >> 3] ?? 0) >> (7 - (bit & 7))) & 1;
      value = lowestFirst ? value | (next << index) : (value << 1) | next;
    }
    return value;
  };
  while (length < size && bit < 8 * bytes.length) {
    if (read(1) === 0) {
      for (let count = read(2, true); count > 0; count--) output[length++] = read(8);
      continue;
    }
    const width = read(4);
    const back = read(width, true);
    const count = Math.min(back, read(width, true));
    if (back > length) throw damaged();
    output.copyWithin(length, length - back, length - back + count);
    length += count;
  }
  return output.subarray(0, length);
}

/** Version 6's archive is a disk of sectors. One that describes a file has these fields at these offsets. */
const SECTOR = { bytes: 4096, isFile: 2, name: 4, size: 140, sectors: 148 };

function fileOnDisk(disk: Uint8Array, wanted: string): Uint8Array[] | undefined {
  for (let at = SECTOR.bytes; at < disk.length; at += SECTOR.bytes) {
    if (integerAt(disk, at) !== SECTOR.isFile) continue;
    if (latin(disk.subarray(at + SECTOR.name, at + SECTOR.name + wanted.length + 1)) !== `${wanted}\0`) continue;
    const size = integerAt(disk, at + SECTOR.size);
    if (size > disk.length) throw damaged();
    return Array.from({ length: Math.ceil(size / SECTOR.bytes) }, (_, index) => {
      const start = SECTOR.bytes * integerAt(disk, at + SECTOR.sectors + 4 * index);
      return disk.subarray(start, start + Math.min(SECTOR.bytes, size - SECTOR.bytes * index));
    });
  }
  return undefined;
}

function fileInZip(zip: Uint8Array, wanted: string): Uint8Array[] | undefined {
  const entry = entriesOf(zip).find(({ name }) => baseName(name) === wanted);
  checkLimit('guitarProBytes', entry?.size ?? 0);
  return entry && [...unzipEntry(zip, entry)];
}

function joined(pieces: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, 0));
  pieces.reduce((at, piece) => (whole.set(piece, at), at + piece.length), 0);
  return whole;
}

const LEVELS = ['MasterBar', 'Bar', 'Voice', 'Beat'];
const OWNERS_AND_LISTS = /<(MasterBar|Bar|Voice|Beat)(?: id="([^"]{0,20})")?\s*>|<(?:Bars|Voices|Beats|Notes)>([^<]*)/g;

/** Measures name their bars by number, bars their voices, and so on, so a small file can stand for any amount of music. */
function checkSize(xml: string): void {
  const members = LEVELS.map(() => new Map<string, string[]>());
  let open: string[] = [];
  for (const [, owner, id, list] of xml.matchAll(OWNERS_AND_LISTS)) {
    const level = members[LEVELS.indexOf(owner ?? '')];
    if (level) level.set(id ?? `${level.size}`, (open = []));
    else for (const member of list?.split(/\s+/) ?? []) open.push(member);
  }
  checkLimit('measures', members[0]?.size ?? 0);
  const sizes = members.reduceRight(
    (inner, level) =>
      new Map([...level].map(([id, own]) => [id, own.reduce((sum, each) => sum + (inner.get(each) ?? 1), 1)])),
    new Map<string, number>(),
  );
  checkLimit(
    'guitarProSymbols',
    [...sizes.values()].reduce((sum, size) => sum + size, 0),
  );
}

/** A file of any version, as one that alphaTab can safely be given. */
export function unpacked(bytes: Uint8Array): Uint8Array {
  if (!isZip(bytes)) checkLimit('guitarProBytes', bytes.length);
  if (isOldFile(bytes)) return bytes;
  const disk = isVersion6(bytes) && (latin(bytes.subarray(3, 4)) === 'Z' ? inflated(bytes) : bytes).subarray(4);
  const [score, views] = [SCORE, VIEWS].map((name) => (disk ? fileOnDisk(disk, name) : fileInZip(bytes, name)));
  if (!score) throw damaged();
  const xml = joined(score);
  const text = new TextDecoder().decode(xml);
  if (!text.includes('<GPIF'))
    throw new FormatError('This Guitar Pro file is locked or damaged. In Guitar Pro, unlock it and save it again.');
  if (!text.includes('</GPIF>')) throw damaged();
  checkSize(text);
  return zipSync({ [SCORE]: xml, ...(views && { [VIEWS]: joined(views) }) }, { level: 0 });
}
