import { readTutti } from '@tutti/document';
import { expect, test } from './stage';
import { memberNamed, QUARTET, SECOND, trio, VIOLA } from './stage/trio';

const INSTALLED = { options: { serviceWorkers: 'allow' } };

const saveState = ({ page }, text) => page.getByRole('status').filter({ hasText: text });

/** Runs a function of the page's own database, in the page. */
const inDatabase = ({ page }, work) =>
  page.evaluate(`new Promise((resolve) => {
    indexedDB.open('tutti').onsuccess = ({ target: { result: database } }) => {
      const transaction = database.transaction(['scores', 'updates'], 'readwrite');
      const request = (${work})(transaction);
      transaction.oncomplete = () => resolve(request?.result) ?? database.close();
    };
  })`);

async function stored(musician) {
  await musician.page.waitForFunction((id) => localStorage.getItem(`tutti.stored.${id}`) === 'true', musician.scoreId);
}

async function goOffline(musician) {
  await stored(musician);
  await musician.page.waitForFunction(() => navigator.serviceWorker.controller);
  await musician.page.context().setOffline(true);
  await expect(saveState(musician, 'Offline')).toBeVisible();
}

async function reload(musician) {
  await musician.kept();
  await musician.page.reload();
  await musician.drawn();
}

test('offline, a score reloads, edits in two tabs and exports, and merges later', async ({ musician, server }) => {
  const [ann, ben, cat] = await trio(musician, { role: 'edit', layers: [SECOND] }, INSTALLED);
  const devTools = await ben.page.context().newCDPSession(ben.page);
  const { errors, data } = await devTools.send('Page.getAppManifest');
  expect([errors, JSON.parse(data).display]).toEqual([[], 'standalone']);
  await goOffline(ben);
  await server.stop();
  const cached = await ben.page.evaluate(async () =>
    (await (await caches.open((await caches.keys())[0])).keys()).map(({ url }) => url).join(),
  );
  expect(cached).toContain('bravura');
  expect(cached).not.toContain('sf3');
  await ben.press('c d');
  await expect(saveState(ben, 'changes on this device only')).toBeVisible();
  await reload(ben);
  await expect(saveState(ben, 'changes on this device only')).toBeVisible();

  const tab = await ben.anotherTab('/');
  await tab.page.getByRole('link', { name: /Quartet.*on this device only/ }).click();
  await tab.drawn();
  await tab.press('Control+ArrowRight e');
  await expect.poll(async () => (await ben.notes()).Viola).toBe('C4 D4 E4');
  await tab.page.close();
  const { bytes } = await ben.download(() => ben.choose('File', 'Export', 'MusicXML'));
  expect(bytes.toString().match(/<step>/g)).toHaveLength(8);
  await cat.press('g');

  // Even from the list, the edits reach the server.
  await ben.page.goto('/');
  await expect(ben.page.getByText('Has changes on this device only')).toBeVisible();
  await Promise.all([server.start(), ben.page.context().setOffline(false)]);
  await expect(ben.page.getByText('Has changes on this device only')).toHaveCount(0);
  await ben.page.getByRole('link', { name: /Quartet/ }).click();
  await ben.saved();
  const merged = { 'Violin I': 'C5 D5 E5 F5 G5', 'Violin II': 'G4', Viola: 'C4 D4 E4' };
  for (const each of [ann, ben, cat]) await expect.poll(() => each.notes()).toEqual(merged);
});

test('edits to a layer that I lost while away become a suggestion, and a lost score can be downloaded', async ({
  musician,
}) => {
  const [ann, ben, cat] = await trio(musician, { role: 'edit' }, INSTALLED);
  await goOffline(ben);
  await ben.press('c d');
  await ben.button('Cello Free').click();
  await ben.press('Control+Home e');
  await reload(ben);
  const tab = await ben.anotherTab(ben.page.url());
  await tab.drawn();
  const api = `/api/scores/${ann.scoreId}`;
  await ann.page.request.put(`${api}/layers/${VIOLA}/owner`, { data: { user: (await memberNamed(ann, 'Cat')).id } });
  await cat.button('Viola Yours').click();
  await cat.press('Control+ArrowRight g');
  await cat.saved();

  await ben.page.context().setOffline(false);
  await expect(ben.notice('Viola went to Cat before your edits were saved.')).toContainText('become a suggestion');
  await Promise.all([ben.saved(), tab.saved()]);
  await tab.page.close();
  await reload(ben);
  await ben.saved();
  const merged = { 'Violin I': 'C5 D5 E5 F5 G5', Viola: 'G3', Cello: 'E3' };
  for (const each of [ann, ben]) expect(await each.notes()).toEqual(merged);
  await (await cat.panel('Suggestions')).getByRole('button', { name: 'Review' }).click();
  await cat.button('Accept').click();
  await expect.poll(async () => (await ben.notes()).Viola).toBe('C4 D4 G3');

  await goOffline(ben);
  await ben.button('Violin II Free').click();
  await ben.press('a');
  await ann.page.request.delete(`${api}/members/${(await memberNamed(ann, 'Ben')).id}`);
  await ben.page.context().setOffline(false);
  await expect(ben.button('Download my copy')).toBeVisible();
  await reload(ben);
  const { bytes } = await ben.download(() => ben.pick('Download my copy', 'Tutti file'));
  expect(readTutti(bytes).score.measures[0].bars.map(({ layer }) => layer)).toContain(SECOND);
  expect(await ann.notes()).not.toHaveProperty('Violin II');
});

test('the edits of somebody who has become a viewer wait on the device until they may suggest', async ({
  musician,
}) => {
  const [ann, ben] = [await musician('Ann'), await musician('Ben')];
  await ann.open(QUARTET);
  await ben.join((await ann.link({ role: 'edit', layers: [VIOLA] })).url);
  const member = `/api/scores/${ann.scoreId}/members/${(await memberNamed(ann, 'Ben')).id}`;
  await stored(ben);
  await ben.page.context().setOffline(true);
  await expect(saveState(ben, 'Offline')).toBeVisible();
  await ben.press('c');
  await ann.page.request.put(member, { data: { role: 'view' } });
  await ben.page.context().setOffline(false);
  await expect(ben.notice('are kept on this device')).toBeVisible();
  await reload(ben);
  await expect(await ben.panel('Suggestions')).toContainText('Not sent yet.');
  const { bytes } = await ben.download(() => ben.button('Download').click());
  expect(readTutti(bytes).score.measures[0].bars.map(({ layer }) => layer)).toContain(VIOLA);
  await ann.page.request.put(member, { data: { role: 'comment' } });
  await expect(ann.notice('Ben suggests a change to Viola.')).toBeVisible();
  await expect(ben.button('Download')).toHaveCount(0);
});

test('a long sitting is compacted, and a damaged copy is reported and replaced', async ({ musician, server }) => {
  const ann = await musician('Ann');
  await ann.open(QUARTET);
  await stored(ann);
  await server.stop();
  await expect(saveState(ann, 'Offline')).toBeVisible();
  const countRecords = () => inDatabase(ann, (transaction) => transaction.objectStore('updates').count());
  await ann.press('c');
  for (let count = 0; count < 30; count++) {
    await ann.press('ArrowUp ArrowDown');
    await countRecords();
  }
  await ann.kept();
  expect(await countRecords()).toBeLessThan(56);
  await server.start();
  await ann.saved();
  const notes = await ann.notes();

  await ann.page.goto('/');
  await inDatabase(ann, (transaction) => {
    transaction.objectStore('updates').openCursor().onsuccess = ({ target: { result: cursor } }) => {
      cursor?.update({ ...cursor.value, updates: [new Uint8Array([200, 7, 9])] });
      cursor?.continue();
    };
  });
  await ann.page.getByRole('link', { name: /Quartet/ }).click();
  await expect(ann.notice('was damaged')).toBeVisible();
  expect(await ann.notes()).toEqual(notes);
  await expect.poll(countRecords).toBe(5);
  await ann.page.reload();
  await ann.saved();
  await expect(ann.notice('was damaged')).toHaveCount(0);
});

const TROUBLES = {
  'cannot be used': () => Object.defineProperty(window, 'indexedDB', { value: undefined }),
  'does not answer': () =>
    (IDBFactory.prototype.open = () =>
      Object.create(IDBOpenDBRequest.prototype, { addEventListener: { value: () => {} } })),
  'is full': () => {
    IDBObjectStore.prototype.add = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
  },
};

test('storage that is missing, silent or full is reported, and the page works on', async ({ musician, server }) => {
  const musicians = await Promise.all(
    Object.entries(TROUBLES).map(async ([trouble, cause]) => {
      const each = await musician('Ann');
      await each.page.addInitScript(cause);
      await each.open(QUARTET);
      await each.press('6 a');
      await each.saved();
      await expect(each.notice(`This browser's storage ${trouble}`)).toBeVisible();
      return each;
    }),
  );
  await server.stop();
  for (const each of musicians) {
    await each.press('b');
    await expect(saveState(each, 'changes not saved')).toBeVisible();
  }
});
