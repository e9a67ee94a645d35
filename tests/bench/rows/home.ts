import { Api, LibraryApi } from '@tutti/sync';
import { Server } from '../../browser/stage/server';
import { median, spread, times } from '../stage/figures';
import { Tab } from '../stage/tab';

const FEW = 20;
const MANY = 2000;
const MOST = 2;

/** A user with so many scores, all of them in one group. */
async function librarian(url, count) {
  const { token } = await new Api({ url }).createUser('Ann');
  const [api, library] = [new Api({ url, token }), new LibraryApi({ url, token })];
  const { id: group } = await library.createGroup('Choir');
  for (let number = 1; number <= count; number++) {
    const { id } = await api.createScore({ title: `Hymn ${number} for the season`, template: 'satb' });
    await library.addToGroup(group, id);
  }
  return token;
}

/** Runs in the page. The rows show only once the whole list has come, so searching works from that moment too. */
function watchForList() {
  globalThis.listShown = new Promise((resolve) => {
    const look = () =>
      document.querySelector('.score-list li')
        ? setTimeout(() => resolve(performance.now()))
        : requestAnimationFrame(look);
    look();
  });
}

async function timeToList(bench, url, token) {
  const { page } = await Tab.open(bench);
  await page.context().addCookies([{ name: 'tutti', value: token, url }]);
  // tsx wraps named functions in a call of its own, which the page lacks.
  await page.addInitScript(`const __name = (value) => value; (${watchForList})()`);
  await page.goto(url, { waitUntil: 'commit' });
  return page.evaluate('listShown').finally(() => page.context().close());
}

export async function home(bench, report) {
  const server = new Server();
  await server.start({ TUTTI_LIMIT_NEW_SCORES_PER_HOUR: `${MANY}` });
  try {
    const users = [await librarian(server.url, FEW), await librarian(server.url, MANY)];
    const [few, many] = [[], []];
    // The first round warms the server, and is not counted.
    for (let round = 0; round <= bench.options.openings; round++)
      for (const [index, samples] of [few, many].entries()) {
        const ms = await timeToList(bench, server.url, users[index]);
        if (round > 0) samples.push(ms);
      }
    report.add('Home page to its list, 2,000 scores', {
      tutti: spread(many),
      beside: `20 scores: ${spread(few)}`,
      value: median(many) / median(few),
      most: MOST,
      show: times,
    });
  } finally {
    await server.remove();
  }
}
