import { scoreFromTemplate } from '@tutti/score';
import { unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { writePartFiles, zipPartFiles } from './part-files';
import { readScore } from './read';
import { writeScore } from './write';

const quartet = scoreFromTemplate('string-quartet');

it('gives each part a file of its own, whatever it is called', async () => {
  const names = ['Violin', 'Violin', '../a/b:\nc', ''];
  const score = { ...quartet, parts: quartet.parts.map((part, index) => ({ ...part, name: names[index] })) };
  const files = unzipSync(zipPartFiles(await writePartFiles(score, 'mxl'), 'mxl'));
  expect(Object.keys(files)).toEqual(['01 Violin.mxl', '02 Violin.mxl', '03 .. a b c.mxl', '04.mxl']);
  expect(readScore(files['04.mxl']).score.staves).toMatchObject([{ clef: { sign: 'bass' } }]);
  await expect(writePartFiles(score, 'pdf', { page: 1 })).rejects.toThrow('no part or page can be chosen');
});

it('starts each part on a new sheet, for printing on both sides', async () => {
  const pages = async (twoSided) =>
    new TextDecoder('latin1')
      .decode(await writeScore(quartet, 'pdf', { eachPart: true, twoSided }))
      .match(/\/Type \/Page\n/g).length;
  expect([await pages(false), await pages(true)]).toEqual([4, 8]);
});
