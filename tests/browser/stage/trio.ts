import { scoreFromTemplate, withMusic } from '@tutti/score';

const empty = scoreFromTemplate('string-quartet', 'Quartet');
export const [VIOLIN, SECOND, VIOLA] = empty.layers.map(({ id }) => id);
export const QUARTET = withMusic(empty, VIOLIN, 'C5/2 D5 | E5 F5 | G5/1');

/** Ann is the admin and plays Violin I, Ben plays the viola, and Cat joins by the link that is asked for. */
export async function trio(musician, catsLink, { score = QUARTET, options = {} } = {}) {
  const [ann, ben, cat] = [await musician('Ann'), await musician('Ben', options), await musician('Cat')];
  await ann.open(score);
  await ann.button('Claim Violin I').click();
  const links = [await ann.link({ role: 'edit', layers: [VIOLA] }), await ann.link(catsLink)];
  await Promise.all([ben.join(links[0].url), cat.join(links[1].url)]);
  return [ann, ben, cat];
}

/** Whether a canvas of a pane has a pixel of a colour, given as `#rrggbb`. */
export const showsColor = (pane, color) =>
  pane.locator('canvas').evaluateAll((canvases, wanted) => {
    const [red, green, blue] = wanted.match(/\w\w/g).map((pair) => parseInt(pair, 16));
    return canvases.some((canvas) => {
      // It has no size until it is first painted.
      if (canvas.width === 0) return false;
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      return data.some((value, at) => at % 4 === 0 && value === red && data[at + 1] === green && data[at + 2] === blue);
    });
  }, color);

export async function memberNamed(asker, name) {
  const members = await (await asker.page.request.get(`/api/scores/${asker.scoreId}/members`)).json();
  return members.find((member) => member.name === name);
}
