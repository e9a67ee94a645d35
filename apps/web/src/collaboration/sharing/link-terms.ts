// The words for roles and expiries, which the links of scores and of groups share.
import type { Link, Role } from '@tutti/sync';

export const ROLE_NAMES: Record<Role, string> = {
  view: 'Viewer',
  comment: 'Commenter',
  play: 'Player',
  edit: 'Editor',
  admin: 'Admin',
};

const HOUR_MS = 60 * 60 * 1000;
export const LIFETIMES = [
  { id: 'never', label: 'Never', hours: undefined },
  { id: 'hour', label: 'In an hour', hours: 1 },
  { id: 'day', label: 'In a day', hours: 24 },
  { id: 'week', label: 'In a week', hours: 7 * 24 },
  { id: 'month', label: 'In 30 days', hours: 30 * 24 },
];

export function expiryAfter(lifetime: string): number | null {
  const hours = LIFETIMES.find(({ id }) => id === lifetime)?.hours;
  return hours ? Date.now() + hours * HOUR_MS : null;
}

const dateOf = (time: number): string =>
  new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export function describeDates({ createdAt, expiresAt }: Pick<Link, 'createdAt' | 'expiresAt'>): string {
  const expiry = expiresAt === null ? '' : ` · ${expiresAt > Date.now() ? 'expires' : 'expired'} ${dateOf(expiresAt)}`;
  return `Made ${dateOf(createdAt)}${expiry}`;
}
