import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { FormatError, LIMITS, readScore } from '.';
import { attributes, note, partwise, readSolo, readText } from './testing/musicxml';

const TITLE = 'Grüße – “Été” & 5 €';
const titled = (title: string) =>
  partwise({ Flöte: [attributes(1) + note('F#4', 4, 'whole')] }, `<work><work-title>${title}</work-title></work>`);
const CLEAN = titled(TITLE.replace('&', '&amp;'));

const declaring = (encoding: string) => CLEAN.replace('UTF-8', encoding);
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const western = (text: string) =>
  Buffer.from(
    text.replace(/[–“”€]/g, (sign) => '\x96\x93\x94\x80'['–“”€'.indexOf(sign)]),
    'latin1',
  );
const container = (path: string) =>
  strToU8(`<container><rootfiles><rootfile full-path="${path}"/></rootfiles></container>`);
const zipped = (score: Uint8Array, others = {}) =>
  zipSync({ ...others, 'META-INF/container.xml': container('a/é.xml'), 'a/é.xml': score });

describe('files as people have them', () => {
  const variants = {
    'a byte-order mark': strToU8(`\ufeff${CLEAN}`),
    'UTF-16, little end first': utf16(`\ufeff${declaring('UTF-16')}`),
    'UTF-16, big end first': utf16(`\ufeff${declaring('UTF-16')}`).swap16(),
    'UTF-16 without a mark, declared as UTF-8': utf16(CLEAN),
    'UTF-8 declared as UTF-16': strToU8(declaring('UTF-16')),
    'UTF-8 declared as Latin-1': strToU8(declaring('ISO-8859-1')),
    'Windows-1252': western(declaring('windows-1252')),
    'Windows-1252 declared as Latin-1': western(declaring('ISO-8859-1')),
    'accents apart from their letters': strToU8(CLEAN.normalize('NFD')),
    'Windows line ends': strToU8(CLEAN.replaceAll('\n', '\r\n')),
    'old Mac line ends': strToU8(CLEAN.replaceAll('\n', '\r')),
    'a blank line before the declaration': strToU8(`\r\n ${CLEAN}`),
    'no declaration': strToU8(CLEAN.slice(CLEAN.indexOf('\n'))),
    'comments inside values': strToU8(CLEAN.replace('>whole<', '>wh<!-- a -- b -->ole<')),
    CDATA: strToU8(titled(`<![CDATA[${TITLE}]]>`)),
    entities: strToU8(
      titled('Gr&ue;&#223;e &#x2013; “&Eacute;té” &amp; 5 €').replace(
        '<score-p',
        '<!DOCTYPE x [<!ENTITY ue "&#252;">]><score-p',
      ),
    ),
    'spaces around values': strToU8(
      CLEAN.replace(/>([^<\n]+)</g, '>\n\t $1 \n<').replace(/(id|number)="(\w+)"/g, '$1=" $2 "'),
    ),
    'a multi-byte character across two pieces': strToU8(CLEAN.replace('<work>', `<!--${'€'.repeat(60_000)}--><work>`)),
    'a zip with other files': zipped(strToU8(CLEAN), {
      'other.xml': strToU8(`<a>${' '.repeat(9999)}</a>`),
      'cover.png': new Uint8Array(9),
    }),
    'UTF-16 in a zip': zipped(utf16(`\ufeff${declaring('UTF-16')}`).swap16()),
    'a zip without a container': zipSync({ '__MACOSX/._a.XML': new Uint8Array(9999), 'a.XML': strToU8(CLEAN) }),
  };

  it.each(Object.entries(variants))('reads the same music with %s', (_, bytes) => {
    const result = readScore(bytes);
    expect(result.score.credits.title).toBe(TITLE);
    expect(result).toEqual(readText(CLEAN));
  });

  it('says so when it has to guess the encoding', () => {
    const { score, warnings } = readScore(western(CLEAN));
    expect(score.credits.title).toBe(TITLE);
    expect(warnings[0].message).toContain('Windows-1252');
  });

  it('keeps the letters of UTF-8 that has a stray byte', () => {
    const { score, warnings } = readScore(Buffer.concat([strToU8(CLEAN), western('<!-- é -->')]));
    expect(score.credits.title).toBe(TITLE);
    expect(warnings[0].message).toContain('not valid UTF-8');
  });

  it('reports progress up to 1', () => {
    const steps = [];
    readScore(variants['a multi-byte character across two pieces'], { onProgress: (done) => steps.push(done) });
    expect(steps.length).toBeGreaterThan(2);
    expect(steps).toEqual([...steps.slice(0, -1).toSorted(), 1]);
  });
});

describe('refusals', () => {
  const withEntity = (declarations: string) =>
    titled('&x;').replace('<score-p', `<!DOCTYPE x [${declarations}]><score-p`);
  const claiming = (size: number) => {
    const zip = Buffer.from(zipSync({ 'a.xml': strToU8(CLEAN + ' '.repeat(99_999)) }, { level: 0 }));
    zip.writeUInt32LE(size, zip.lastIndexOf('PK\x01\x02') + 24);
    return zip;
  };

  it.each([
    ['an empty file', '', /empty/],
    ['text', 'Dear choir,', /not a score/],
    ['a PDF', '%PDF-1.7', /a PDF, not a score.*scan it to MusicXML/],
    ['a web page', '<!DOCTYPE html><html><body>', /a web page/],
    ['a Sibelius file', '\x0fSIBELIUS\0\0', /Sibelius file.*export it as MusicXML/],
    ['an old Finale file', 'ENIGMA BINARY FILE\0', /Finale file.*export it as MusicXML/],
    ['a Finale file', zipSync({ 'score.dat': strToU8('x'), 'NotationMetadata.xml': strToU8('<a/>') }), /Finale file/],
    [
      'a Dorico file',
      zipSync({ 'score.dtn': strToU8('x'), 'META-INF/container.xml': container('score.dtn') }),
      /Dorico file.*export it as MusicXML/,
    ],
    ['a Humdrum file', '!! A round\n**kern\t**kern\n4c\t4e', /Humdrum file.*to MusicXML/],
    ['a NoteWorthy file', '!NoteWorthyComposer(2.75)\n|Clef|Type:Treble', /NoteWorthy.*MusicXML/],
    ['an MEI file', '<?xml version="1.0"?><mei xmlns="x"/>', /MEI file.*MusicXML/],
    ['a file that is cut short', CLEAN.slice(0, CLEAN.indexOf('<duration>')), /cut short.* line 5/],
    ['a zip that is cut short', zipped(strToU8(CLEAN)).slice(0, -40), /cut short/],
    ['a wrong tag', CLEAN.replace('</pitch>', '</step>'), /damaged at line 5/],
    ['a bare ampersand', titled('Flute & Oboe'), /line 2.*"&"/],
    ['a score without measures', partwise({ Flute: [] }), /no music/],
    ['an external entity', withEntity('<!ENTITY x SYSTEM "title.txt">'), /line 2/],
    ['entities made of entities', withEntity('<!ENTITY y "la"><!ENTITY x "&y;&y;">'), /line 2/],
    [
      'an entity that is used without end',
      withEntity(`<!ENTITY x "${'la'.repeat(9999)}">`).replace('&x;', '&x;'.repeat(9999)),
      /single text/,
    ],
    ['deep nesting', titled('<a>'.repeat(LIMITS.nesting)), /nested/],
    ['too many staves', partwise({ Organ: ['<attributes><staves>100000</staves></attributes>'] }), /staves/],
    ['too many measures', partwise({ Flute: Array(LIMITS.measures + 1).fill('') }), /measures/],
    ['an endless note', partwise({ Flute: [note('C4', 1e12)] }), /longer than/],
    ['a zip that is too large unzipped', claiming(LIMITS.unzippedBytes + 1), /Unzipped/],
    ['a zip that understates its size', claiming(2000), /damaged/],
  ])('names the cause of %s in one line', (_, file, cause) => {
    const read = () => readScore(typeof file === 'string' ? strToU8(file) : file);
    expect(read).toThrow(FormatError);
    expect(read).toThrow(cause);
    expect(read).toThrow(/^.*$/);
  });

  it('cuts short a text that no score can hold, and says so', () => {
    const { score, warnings } = readSolo(note('C4', 4, 'whole', `<lyric><text>${'la'.repeat(20_000)}</text></lyric>`));
    expect(score.measures[0].bars[1].elements[0].text).toHaveLength(10_000);
    expect(warnings[0].message).toContain('cut short');
  });
});
