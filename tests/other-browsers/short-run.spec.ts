import { readScore } from '@tutti/formats';
import { pitchName } from '@tutti/score';
import { expect, test } from '../browser/stage';
import { QUARTET, VIOLA } from '../browser/stage/trio';
import { startFirefox } from './firefox';
import { Programs } from './programs';
import { startWebKit } from './webkit';

/** WebDriver's codes for keys that type nothing. */
const ENTER = '\uE007';
const ALT = '\uE00A';

const down = (value) => ({ type: 'keyDown', value });
const up = (value) => ({ type: 'keyUp', value });

/** What a person does, in either browser's protocol. */
function personAt({ goto, perform, evaluate }) {
  const keys = (actions) => perform({ type: 'key', id: 'keyboard', actions });
  const inPage = (work, ...args) => evaluate(`(${work})(...${JSON.stringify(args)})`);
  const type = (text) => keys([...text].flatMap((key) => [down(key), up(key)]));
  const finds = (selector) =>
    expect.poll(() => inPage((wanted) => !!document.querySelector(wanted), selector), selector).toBe(true);
  async function run(command) {
    await keys([down(ALT), down('x'), up('x'), up(ALT)]);
    await finds('.minibuffer input:focus');
    await type(command + ENTER);
  }
  return { goto, inPage, type, finds, run };
}

/** In the page: notes its errors, and the files that it hands to the browser, which would ask where to save them. */
function watchPage() {
  window.errors = [];
  addEventListener('error', ({ message }) => window.errors.push(message));
  addEventListener('unhandledrejection', ({ reason }) => window.errors.push(String(reason)));
  window.files = {};
  const createUrl = URL.createObjectURL;
  const blobs = new Map();
  URL.createObjectURL = (blob) => {
    const url = createUrl(blob);
    blobs.set(url, blob);
    return url;
  };
  HTMLAnchorElement.prototype.click = async function () {
    window.files[this.download] = await blobs.get(this.href).text();
  };
}

/** In the page: the dark pixels of the music, which are on the first canvas. */
function countInk() {
  const canvas = document.querySelector('[role=application] canvas');
  const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
  return data.filter((red, at) => at % 4 === 0 && red < 100 && data[at + 3] > 200).length;
}

const pitchesIn = ({ measures }) =>
  measures
    .flatMap(({ bars }) => bars.flatMap(({ elements }) => elements.flatMap(({ notes = [] }) => notes)))
    .map(pitchName);

for (const [name, start] of Object.entries({ Firefox: startFirefox, WebKitGTK: startWebKit })) {
  test(`in ${name}, a guest joins, types, sees another's note, saves and exports`, async ({ musician }) => {
    const programs = new Programs();
    try {
      const ann = await musician('Ann');
      const [driver] = await Promise.all([start(programs), ann.open(QUARTET)]);
      const ben = personAt(driver);

      await ben.goto((await ann.link({ role: 'edit', layers: [VIOLA] })).url);
      await ben.finds('input:focus');
      await ben.inPage(watchPage);
      await ben.type(`Ben${ENTER}`);
      await ben.finds('[role=application][aria-busy=false]:focus');
      await ben.finds('.banners[aria-busy=false]');

      await ben.type('cdef');
      await expect.poll(async () => (await ann.notes()).Viola).toBe('C4 D4 E4 F4');
      await expect.poll(() => ben.inPage(() => document.querySelector('.save-state').textContent)).toBe('Saved');

      const inkBefore = await ben.inPage(countInk);
      await ann.press('3 a a a a a a a a');
      await expect.poll(() => ben.inPage(countInk)).toBeGreaterThan(inkBefore);
      const theirs = pitchesIn(await ann.score());
      await ann.saved();

      // The server has sent Ben all that it had saved before it answers his own save.
      await ben.type('g');
      await expect.poll(async () => (await ann.notes()).Viola).toBe('C4 D4 E4 F4 G4');
      await expect.poll(() => ben.inPage(() => document.querySelector('.save-state').textContent)).toBe('Saved');
      const exported = async (extension) => {
        const file = () => ben.inPage((wanted) => window.files[wanted] ?? '', `Quartet.${extension}`);
        await ben.run(`Export ${extension}`);
        await expect.poll(file).not.toBe('');
        await ben.finds('[role=application]:focus');
        return file();
      };
      const { score } = readScore(Buffer.from(await exported('musicxml')));
      expect(pitchesIn(score).sort()).toEqual([...theirs, 'G4'].sort());
      expect(await exported('pdf')).toMatch(/^%PDF/);
      expect(await ben.inPage(() => window.errors.join('\n'))).toBe('');
    } finally {
      await test.info().attach('what the browser printed', { body: programs.output });
      await programs.stop();
    }
  });
}
