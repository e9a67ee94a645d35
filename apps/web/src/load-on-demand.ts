// A browser remembers a failed `import()` until the page is reloaded (whatwg/html#6768), but it forgets a failed
// `fetch`. So a script's files are fetched into the browser's cache first, and it is imported once all are there.

const MESSAGES = {
  network: 'This part of Tutti could not be loaded. Check the connection, and try again.',
  upgrade: 'Tutti has been updated since this page was opened. Reload the page to use this part.',
  script: 'This part of Tutti did not start. Reload the page to try again.',
};
const NOT_FOUND = 404;

/** A script or a style sheet did not load. */
export class LoadError extends Error {
  /** Trying again in this page would not help. */
  readonly needsReload: boolean;

  constructor(reason: keyof typeof MESSAGES, cause?: unknown) {
    super(MESSAGES[reason], { cause });
    this.needsReload = reason !== 'network';
  }
}

/** Puts a file of the build into the browser's cache. Throws a `LoadError`. */
export async function fetchIntoCache(address: string): Promise<void> {
  try {
    const response = await fetch(address);
    // A file's name holds its hash, so a newer build has no file of that name.
    if (!response.ok) throw new LoadError(response.status === NOT_FOUND ? 'upgrade' : 'network');
    await response.arrayBuffer();
  } catch (cause) {
    throw cause instanceof LoadError ? cause : new LoadError('network', cause);
  }
}

async function addStyleSheet(address: string): Promise<void> {
  const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href: address });
  const isLoaded = await new Promise<boolean>((resolve) => {
    link.onload = () => resolve(true);
    link.onerror = () => resolve(false);
    document.head.append(link);
  });
  if (isLoaded) return;
  link.remove();
  // A link does not say why it failed.
  await fetchIntoCache(address);
  throw new LoadError('network');
}

/** The files that are there or on their way, beginning with those that the page's HTML names. */
const files = new Map<string, Promise<void>>(
  [...document.querySelectorAll('script[src], link[href]')].map((element) => [
    element.getAttribute('src') ?? element.getAttribute('href') ?? '',
    Promise.resolve(),
  ]),
);

function loadFile(address: string): Promise<void> {
  const known = files.get(address);
  if (known) return known;
  const loading = address.endsWith('.css') ? addStyleSheet(address) : fetchIntoCache(address);
  files.set(address, loading);
  loading.catch(() => files.delete(address));
  return loading;
}

/**
 * The build wraps this around each `import()`, which therefore throws a `LoadError` and can be tried again.
 * @public
 */
export async function loadOnDemand<Module>(
  load: () => Promise<Module>,
  paths: readonly string[] = [],
): Promise<Module> {
  await Promise.all(paths.map((path) => loadFile(`/${path}`)));
  return load().catch((cause: unknown) =>
    Promise.reject(cause instanceof LoadError ? cause : new LoadError('script', cause)),
  );
}
