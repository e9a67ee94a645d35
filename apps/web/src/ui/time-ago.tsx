import type { ReactElement } from 'react';

const MINUTE_MS = 60_000;
const UNITS = [
  ['day', 24 * 60],
  ['hour', 60],
  ['minute', 1],
] as const;
const WEEK_MINUTES = 7 * 24 * 60;

function ago(time: number): string {
  const minutes = (Date.now() - time) / MINUTE_MS;
  if (minutes >= WEEK_MINUTES) return new Date(time).toLocaleDateString(undefined, { dateStyle: 'medium' });
  const [unit, size] = UNITS.find(([, least]) => minutes >= least) ?? [];
  return unit && size
    ? new Intl.RelativeTimeFormat('en', { numeric: 'auto' }).format(-Math.floor(minutes / size), unit)
    : 'just now';
}

export function TimeAgo({ time }: { readonly time: number }): ReactElement {
  const date = new Date(time);
  return (
    <time className="quiet" dateTime={date.toISOString()} title={date.toLocaleString()}>
      {ago(time)}
    </time>
  );
}
