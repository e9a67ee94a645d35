import { alphaTab } from '#alphatab';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';

/** A song of four tracks, in alphaTab's own text form. A note is fret.string.value. */
const SONG = String.raw`
\title "Côte & <Sea>" \artist "The Band" \music "A. Writer" \tempo 96
\track ("Lead" "Ld.") \instrument 29 \staff {score tabs} \tuning (E4 B3 G3 D3 A2 D2) \capo 2 \ks G
\section Intro \ro 0.6{pm}.8 0.6{pm}.8 5.3{h}.8 7.3{sl}.8 9.3{v}.4 7.3{b (0 4)}.4 |
\ae 1 \rc 2 (5.2 0.1).4{bd ch "F#5"} x.5.4 12.1{nh}.4 5.3{g}.4 |
\ae 2 3.2.8{gr} 5.2.4{tu 3} 3.2.4{tu 3} 1.2.4{tu 3} 0.2{lr}.2 |
\ts (3 4) \tempo 120 -.2.2{d}
\track "Bass" \instrument 33 \staff {tabs} \tuning (G2 D2 A1 E1)
0.4.2 3.4.2 | 5.3.1 | r.1 | 2.2.2{d}
\track "Keys" \instrument 0 \staff {score} \tuning (piano)
(C4 E4 G4).1 | D4.1 | r.1 | E4.2{d}
\track "Drums" \instrument percussion \articulation defaults
(36 42).4 (42).4 (38 42).4 (46).4 | r.1 | r.1 | (49).2{d}
`;

/** As Guitar Pro 7 saves it. */
export function version7(tex = SONG): Uint8Array {
  const { exporter, importer } = alphaTab();
  return new exporter.Gp7Exporter().export(importer.ScoreLoader.loadAlphaTex(tex));
}

export const xmlOf = (file: Uint8Array): string => strFromU8(unzipSync(file)['Content/score.gpif'] as Uint8Array);
export const zippedScore = (xml: Uint8Array | string): Uint8Array =>
  zipSync({ 'Content/score.gpif': typeof xml === 'string' ? strToU8(xml) : xml });

const SECTOR = 4096;

/** As Guitar Pro 6 saves it: a disk with one file, here compressed into plain bytes only. */
export function version6(xml: string): Uint8Array {
  const data = strToU8(xml);
  const sectors = Math.ceil(data.length / SECTOR);
  const disk = new Uint8Array(4 + SECTOR * (2 + sectors));
  const view = new DataView(disk.buffer, 4 + SECTOR);
  disk.set(strToU8('BCFS'));
  view.setUint32(0, 2, true);
  disk.set(strToU8('score.gpif'), 4 + SECTOR + 4);
  view.setUint32(140, data.length, true);
  for (let index = 0; index < sectors; index++) view.setUint32(148 + 4 * index, 2 + index, true);
  disk.set(data, 4 + 2 * SECTOR);
  const bits = Array.from(disk, (byte) => `010${byte.toString(2).padStart(8, '0')}`).join('');
  const packed = (bits.match(/.{1,8}/g) ?? []).map((each) => parseInt(each.padEnd(8, '0'), 2));
  const file = Uint8Array.from([...strToU8('BCFZ'), 0, 0, 0, 0, ...packed]);
  new DataView(file.buffer).setUint32(4, disk.length, true);
  return file;
}
