// Lets the page itself open without a network. The scores are in IndexedDB, and no answer of the API is ever cached.

/** The build puts these in front: what every visit may need, what only some do, and a hash of it all. */
declare const BUILD: { readonly files: string[]; readonly large: string[]; readonly hash: string };

// The little of a worker's scope that is used here. Its own types cannot be loaded beside those of a window.
interface WorkerEvent {
  readonly request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
const worker = self as unknown as {
  addEventListener(type: 'install' | 'activate' | 'fetch', listener: (event: WorkerEvent) => void): void;
  skipWaiting(): Promise<void>;
  readonly clients: { claim(): Promise<void> };
};

const PAGE_CACHE = 'tutti-page-';
const LARGE_CACHE = 'tutti-large';
const PAGE_ADDRESS = /^\/($|(s|join|groups|folders|setlists)\/)/;
/** If the network takes longer than this, the stored page is used. */
const NETWORK_WAIT_MS = 3000;
/** A tab that is open during an update still loads the pieces of the build before. */
const BUILDS_KEPT = 2;
const ANY_ENCODING = { ignoreVary: true };

/** One at a time, so that the score and its sound come first. */
async function install(): Promise<void> {
  const cache = await caches.open(PAGE_CACHE + BUILD.hash);
  for (const file of BUILD.files) await cache.add(file);
  await worker.skipWaiting();
}

async function activate(): Promise<void> {
  const others = (await caches.keys()).filter((name) => name.startsWith(PAGE_CACHE) && !name.endsWith(BUILD.hash));
  for (const name of others.slice(0, 1 - BUILDS_KEPT)) await caches.delete(name);
  const large = await caches.open(LARGE_CACHE);
  for (const request of await large.keys())
    if (!BUILD.large.includes(new URL(request.url).pathname)) await large.delete(request);
  await worker.clients.claim();
}

const stored = (request: Request | string, cacheName?: string): Promise<Response | undefined> =>
  caches.match(request, { ...ANY_ENCODING, cacheName }).catch(() => undefined);

/** The server's page comes first, so that page and server are of one version. */
async function page(request: Request): Promise<Response> {
  const fresh = fetch(request);
  const late = new Promise<undefined>((resolve) => setTimeout(() => resolve(undefined), NETWORK_WAIT_MS));
  const answer = await Promise.race([fresh, late]).catch(() => undefined);
  return answer && answer.status < 500 ? answer : ((await stored('/', PAGE_CACHE + BUILD.hash)) ?? fresh);
}

async function file(event: WorkerEvent, path: string): Promise<Response> {
  const kept = (await stored(event.request, PAGE_CACHE + BUILD.hash)) ?? (await stored(event.request));
  if (kept) return kept;
  const response = await fetch(event.request);
  if (response.status === 200 && BUILD.large.includes(path)) {
    const copy = response.clone();
    event.waitUntil(caches.open(LARGE_CACHE).then((cache) => cache.put(event.request, copy)));
  }
  return response;
}

worker.addEventListener('install', (event) => event.waitUntil(install()));
worker.addEventListener('activate', (event) => event.waitUntil(activate()));
worker.addEventListener('fetch', (event) => {
  const { request } = event;
  const { origin, pathname } = new URL(request.url);
  if (request.method !== 'GET' || origin !== location.origin) return;
  if (request.mode === 'navigate') return PAGE_ADDRESS.test(pathname) ? event.respondWith(page(request)) : undefined;
  if (pathname.startsWith('/assets/') || BUILD.files.includes(pathname)) event.respondWith(file(event, pathname));
});

export {};
