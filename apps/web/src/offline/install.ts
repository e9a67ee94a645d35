/** After the first screen, which must have the network and the processor to itself. */
const DELAY_MS = 1500;

/** Stores the page for use without a network. Browsers allow that only over TLS or on this machine. */
export function installSoon(): void {
  if (!import.meta.env.PROD || !('serviceWorker' in navigator)) return;
  const register = (): Promise<unknown> => navigator.serviceWorker.register('/service-worker.js');
  // Where it is forbidden, the page works as it does over plain HTTP.
  setTimeout(() => void register().catch(() => undefined), DELAY_MS);
}
