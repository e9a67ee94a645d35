import { scoreFromTemplate, withMusic } from '@tutti/score';
import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { FormatError } from '../common/format-error';
import { writeSvg } from '.';

const TITLE = '<b>Tom & "Jerry"</b>';
const quartet = scoreFromTemplate('string-quartet', `${TITLE}\u0007`);
const score = withMusic(quartet, quartet.layers[0].id, Array(80).fill('C5/8 D5 E5 F#5 G5/2').join('|'));

function parse(svg) {
  const [tags, texts] = [[], []];
  const parser = new SaxesParser();
  parser.on('opentag', (tag) => tags.push(tag));
  parser.on('text', (text) => texts.push(text));
  parser.write(svg).close();
  const named = (name) => tags.filter((tag) => tag.name === name).map(({ attributes }) => attributes);
  return { named, texts, pages: named('g').filter((group) => group.class === 'page') };
}

test('is well-formed, defines each glyph that it uses, and carries its font', () => {
  const svg = writeSvg(score);
  const { named, texts } = parse(svg);
  const used = named('use').map(({ href }) => href);
  expect(used.filter((href) => href === '#noteheadBlack')).toHaveLength(320);
  expect(new Set(used)).toEqual(new Set(named('path').flatMap(({ id }) => (id ? `#${id}` : []))));
  expect(texts).toContain(TITLE);
  expect(svg).toContain('src:url(data:font/woff2;base64,');
});

test('holds all pages one under another, or the one that is asked for', () => {
  const [all, one] = [parse(writeSvg(score)), parse(writeSvg(score, { page: 2 }))];
  expect(all.pages.length).toBeGreaterThan(1);
  expect(all.named('svg')[0]).toMatchObject({ width: '210mm', height: `${297 * all.pages.length}mm` });
  expect(one.pages).toEqual([{ class: 'page', transform: 'translate(0 0)' }]);
});

test('a part is found by name or id, and has multi-measure rests', () => {
  const byName = writeSvg(score, { part: 'viola' });
  expect(
    parse(byName)
      .named('use')
      .map(({ href }) => href),
  ).toEqual(['#cClef', '#timeSig4', '#timeSig4', '#timeSig8', '#timeSig0']);
  expect(writeSvg(score, { part: score.parts[2].id })).toBe(byName);
});

test('a part or page that is not there is refused', () => {
  expect(() => writeSvg(score, { part: 'Tuba' })).toThrow(FormatError);
  expect(() => writeSvg(score, { page: 99 })).toThrow(/There is no page 99/);
});
