import { totalmem } from 'node:os';
import { getHeapStatistics } from 'node:v8';
import { GIB, KIB, MIB } from './units';

/** The machine's memory, or the container's limit if that is lower. */
const MEMORY_BYTES = Math.min(totalmem(), process.constrainedMemory() || Infinity);

/** Each can be set in the environment: `uploadBytes` is `TUTTI_LIMIT_UPLOAD_BYTES`. Rates count on each server alone. */
export const DEFAULT_LIMITS = {
  uploadBytes: 64 * MIB,
  /** The requests' bodies that are in memory at once. */
  bodiesBytes: 128 * MIB,
  bodiesBytesPerUser: 64 * MIB,
  stalledBodySeconds: 30,
  diskBytes: 100 * GIB,
  diskBytesPerUser: GIB,
  /** The memory that open scores may come to take. */
  openBytes: Math.floor(Math.min(MEMORY_BYTES * 0.4, getHeapStatistics().heap_size_limit * 0.75)),
  openBytesPerUser: 256 * MIB,
  databaseSeconds: 15,
  messageBytes: 9 * MIB,
  documentBytes: 8 * MIB,
  scoreBytes: 48 * MIB,
  suggestionBytes: 4 * MIB,
  presenceBytes: 4 * KIB,
  /** What a socket may leave unread, beyond the score itself. */
  backlogBytes: 8 * MIB,
  layers: 500,
  members: 2000,
  links: 1000,
  copiesPerLink: 500,
  groupsPerUser: 200,
  groupMembers: 1000,
  /** A group's members times its scores. Each pair is two rows in the database. */
  groupShares: 500_000,
  /** Of one group, or of one user. */
  setlists: 500,
  setlistScores: 200,
  folders: 500,
  comments: 10_000,
  /** Of one user in one score. */
  pencilMarks: 5000,
  /** One user's pencil marks in a score, with all that are shared there. */
  pencilBytes: 8 * MIB,
  openSuggestions: 500,
  sockets: 20_000,
  socketsPerAddress: 5000,
  messagesPerTenSeconds: 50_000,
  requestsPerMinute: 20_000,
  newUsersPerHour: 3000,
  newScoresPerHour: 1000,
  /** Confirmations and resets: those sent to one address, and those that one account asks for. */
  mailsPerHour: 5,
  /** From one digest to the next. */
  digestSeconds: 86_400,
  deviceLinkSeconds: 600,
  passwordChecksPerMinute: 300,
  wrongPasswordsPerTenMinutes: 10,
  waitingConversions: 64,
  conversionSeconds: 120,
  /** The heaps of all workers together. */
  conversionsBytes: Math.floor(MEMORY_BYTES * 0.375),
};

export type Limits = Readonly<typeof DEFAULT_LIMITS>;

export const tooManyLayersMessage = ({ layers }: Limits): string => `A score can have at most ${layers} layers.`;
