import { layOutForPrint } from '@tutti/engraver';
import { OTF_BASE64 } from '@tutti/engraver/opentype-fonts';
import { music, withMeasures } from '@tutti/playback/testing';
import { unzlibSync } from 'fflate';
import { expect, test, vi } from 'vitest';
import { writeBook, writeScore } from '..';

const DUO = withMeasures(music(['Flute', 'Cello'], 'C5/4 D5 E5 F5 | G5/1', 'C3/1 | G2'), { 1: { break: 'page' } });
const titled = (title) => ({ ...DUO, credits: { ...DUO.credits, title } });

/** The file as text, with its streams unpacked. */
function unpacked(bytes) {
  const file = Buffer.from(bytes).toString('latin1');
  return file.replace(/(?<=\nstream\n)[^]*?(?=\nendstream)/g, (data) =>
    Buffer.from(unzlibSync(Buffer.from(data, 'latin1'))).toString('latin1'),
  );
}

const pdfOf = async (score, options) => unpacked(await writeScore(score, 'pdf', options));

const count = (pdf, pattern) => pdf.match(new RegExp(pattern, 'g'))?.length ?? 0;
const pagesOf = (pdf) => count(pdf, '/Type /Page\n');

test('every item of the display list is drawn, on A4, with subsets of the fonts embedded', async () => {
  const pdf = await pdfOf(DUO);
  const items = layOutForPrint(DUO)
    .pages.flatMap((page) => [page.items, ...page.systems.map(({ drawing }) => drawing.items)])
    .flat();
  const kinds = (...wanted) => items.filter(({ kind }) => wanted.includes(kind)).length;
  expect(pagesOf(pdf)).toBe(2);
  expect(pdf).toMatch(/\/MediaBox \[0 0 595\.27\d* 841\.88\d*\]/);
  expect(count(pdf, '\\] TJ\n')).toBe(kinds('glyph', 'text'));
  expect(count(pdf, ' l\nS\n')).toBe(kinds('line'));
  expect(pdf).toMatch(/\/BaseFont \/[A-Z]{6}\+Bravura/);
  expect(pdf).toMatch(/\/BaseFont \/[A-Z]{6}\+Edwin-Roman/);
  expect(count(pdf, '/FontFile3')).toBe(count(pdf, '/Type /FontDescriptor'));
  expect(pdf).not.toContain('/Subtype /Image');
});

test('one page, one part, or each part with a bookmark', async () => {
  const [page, part, all] = await Promise.all(
    [{ page: 2 }, { part: 'Cello' }, { eachPart: true }].map((only) => pdfOf(DUO, only)),
  );
  const hasTrebleClef = (pdf) => pdf.includes('<e050>');
  expect(pagesOf(page)).toBe(1);
  expect([part, all].map(hasTrebleClef)).toEqual([false, true]);
  expect(pagesOf(all)).toBe(2 * pagesOf(part));
  expect(all).toContain('/Title (Cello)');
  await expect(pdfOf(DUO, { page: 3 })).rejects.toThrow('There is no page 3: the last is page 2.');
});

test('a title stays text', async () => {
  expect(await pdfOf(titled('a) /JS (b'))).toContain('(a\\) /JS \\(b)');
});

test('characters that no font has are drawn as boxes and reported, whatever the machine offers', async () => {
  const warnings = [];
  const useless = [new Uint8Array(99), Buffer.from(OTF_BASE64.bold, 'base64')];
  const pdf = await pdfOf(titled('Ода 獅子 𝄞'), {
    findFont: () => useless,
    onWarning: (message) => warnings.push(message),
  });
  expect(warnings).toEqual(['No font here has the characters "獅子", so the PDF shows boxes for them.']);
  expect(count(pdf, ' re\n')).toBe(2);
});

test("a book has each piece as its player's part prints, and a page that says tacet for a large score without them", async () => {
  const band = music(Array(9).fill('Flute'), ...Array(9).fill('C5/1'));
  const onWarning = vi.fn();
  const book = unpacked(
    await writeBook({ title: 'Gig', plays: 'Violoncelli', pieces: [{ score: DUO }, { score: band }] }, { onWarning }),
  );
  const part = await pdfOf(DUO, { part: 'Cello' });
  expect([pagesOf(book), count(book, ' l\nS\n')]).toEqual([pagesOf(part) + 1, count(part, ' l\nS\n')]);
  expect(onWarning.mock.calls).toEqual([[expect.stringContaining('marked tacet')]]);
});
