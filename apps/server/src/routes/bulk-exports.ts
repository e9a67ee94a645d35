// Files made of many scores: a setlist's books, and all of a user's scores.
import { playerKey } from '@tutti/score';
import { LONGEST_NAME, type Setlist } from '@tutti/sync';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { userOf } from '../access/caller';
import { Roster } from '../access/roster';
import { HttpError } from '../base/errors';
import type { App } from '../http/app';
import { zipStream, type ZipEntry } from '../http/zip-stream';
import type { Queries } from '../storage/tables';
import { asAttachment, download, fileStem, reportWarnings } from './exports';
import { singleLineText } from './schemas';
import { scoresOf } from './score-list';
import type { Services } from './services';
import { inSetlist, openSetlist } from './setlists';

const FULL_SCORE = 'Full score';
/** An orchestra has about 40. It bounds the work of one request. */
const MOST_BOOKS = 120;

const notesFile = (notes: readonly string[]): ZipEntry[] =>
  notes.length > 0 ? [{ stem: 'Read me', extension: 'txt', bytes: Buffer.from(`${notes.join('\n')}\n`) }] : [];

/** Each part's name in the setlist, and then what else the group's members say that they play. */
async function playersOf(db: Queries, { scores, group }: Setlist): Promise<string[]> {
  const rows = await db
    .selectFrom('scores')
    .select(['id', 'parts'])
    .where(
      'id',
      'in',
      scores.map(({ id }) => id),
    )
    .execute();
  const parts = scores.flatMap(({ id }) => JSON.parse(rows.find((row) => row.id === id)?.parts ?? '[]') as string[]);
  const members = await db
    .selectFrom('group_members')
    .select('plays')
    .where('group_id', '=', group ?? '')
    .orderBy('position')
    .execute();
  const players = new Map<string, string>();
  for (const name of [...parts, ...members.map(({ plays }) => plays)]) {
    const key = playerKey(name);
    if (key && !players.has(key)) players.set(key, name.replace(/\s+/g, ' '));
  }
  if (players.size > MOST_BOOKS)
    throw new HttpError(413, `A setlist is printed for at most ${MOST_BOOKS} players at once.`);
  return [...players.values()];
}

export function bulkExportRoutes(app: App, { store, scores, converter }: Services): void {
  const archiving = new Set<string>();

  /** An archive can keep a worker busy for minutes, so each user gets one at a time. */
  function sendArchive(reply: FastifyReply, name: string, entries: AsyncIterable<ZipEntry>): FastifyReply {
    const user = userOf(reply.request.caller).id;
    if (archiving.has(user)) throw new HttpError(429, 'Your other download must finish first.');
    archiving.add(user);
    const stream = zipStream(entries).once('close', () => archiving.delete(user));
    return asAttachment(reply, name, 'zip').type('application/zip').send(stream);
  }

  async function printableSetlist(request: Parameters<typeof openSetlist>[1]): Promise<Setlist> {
    const setlist = await openSetlist(store.db, request);
    if (setlist.scores.length === 0) throw new HttpError(409, 'The setlist has no scores.');
    return setlist;
  }

  /** With `owner`, the parts in which that user owns layers are in the book too. */
  async function book(
    setlist: Setlist,
    plays: string,
    owner?: string,
  ): Promise<{ bytes: Uint8Array; warnings: string[] }> {
    const pieces = [];
    for (const { id } of setlist.scores) {
      const owners = owner ? [...(await Roster.read(store.db, id)).owners] : [];
      pieces.push({
        updates: await scores.updates(id),
        layers: owners.flatMap(([layer, user]) => (user === owner ? layer : [])),
      });
    }
    return converter.run('book', { title: [setlist.name, plays].filter(Boolean).join(' - '), pieces, plays });
  }

  async function* books(setlist: Setlist, players: readonly string[]): AsyncGenerator<ZipEntry> {
    const notes = [];
    for (const plays of players.length > 0 ? players : ['']) {
      const { bytes, warnings } = await book(setlist, plays);
      notes.push(...warnings);
      yield { stem: fileStem(plays || FULL_SCORE), extension: 'pdf', bytes };
    }
    yield* notesFile(notes);
  }

  async function* everyScore(user: string): AsyncGenerator<ZipEntry> {
    const notes = [];
    for (const { id, title, copy } of await scoresOf(store.db, user)) {
      // Access can end while a long download runs.
      if (!(await Roster.read(store.db, id)).roleOfUser(user)) continue;
      const stem = fileStem(copy ? `${title} - ${copy.for}` : title);
      for (const extension of ['tutti', 'mxl']) {
        try {
          const { bytes } = await converter.run('export', { updates: await scores.updates(id), extension, only: {} });
          yield { stem, extension, bytes };
        } catch (error) {
          // A busy server must not give an archive that looks whole.
          if (!(error instanceof HttpError) || error.statusCode >= 500) throw error;
          notes.push(`${stem}.${extension} is missing. ${error.message}`);
        }
      }
      const marks = await store.db
        .selectFrom('pencil_marks')
        .select(['id', 'audience', 'mark'])
        .where((it) => it.and({ score_id: id, user_id: user }))
        .execute();
      const put = marks.map((row) => ({ ...row, mark: JSON.parse(row.mark) as unknown }));
      if (put.length > 0)
        yield { stem: `${stem} - pencil marks`, extension: 'json', bytes: Buffer.from(JSON.stringify({ put })) };
    }
    yield* notesFile(notes);
  }

  const querystring = z.object({
    plays: singleLineText(LONGEST_NAME)
      .optional()
      .describe('Whose book it is. Absent for mine, and empty for the full scores.'),
  });
  app.get(
    '/setlists/:setlist/export/pdf',
    { schema: { summary: "A setlist as one player's book", params: inSetlist, querystring } },
    async (request, reply) => {
      const setlist = await printableSetlist(request);
      const { plays = setlist.plays } = request.query;
      const owner = request.query.plays === undefined ? userOf(request.caller).id : undefined;
      const { bytes, warnings } = await book(setlist, plays, owner);
      reportWarnings(reply, warnings);
      return download(reply, [setlist.name, plays].filter(Boolean).join(' - '), 'pdf', bytes);
    },
  );

  app.get(
    '/setlists/:setlist/export/zip',
    { schema: { summary: 'A setlist as one PDF for each player', params: inSetlist } },
    async (request, reply) => {
      const setlist = await printableSetlist(request);
      return sendArchive(reply, setlist.name, books(setlist, await playersOf(store.db, setlist)));
    },
  );

  app.get(
    '/me/export',
    { schema: { summary: 'All my scores, as Tutti and MusicXML files in a zip archive' } },
    ({ caller }, reply) => sendArchive(reply, 'My scores', everyScore(userOf(caller).id)),
  );
}
