import { describeNews, type ScoreSummary, type User } from '@tutti/sync';
import { addToken } from '../access/one-use-tokens';
import { HOUR_MS, MINUTE_MS } from '../base/units';
import type { Mailer } from '../mail/mailer';
import type { Queries } from '../storage/tables';

const CHECK_MS = MINUTE_MS;
/** People end a digest from an old one too. */
const ENDING_LINK_MS = 90 * 24 * HOUR_MS;
const MOST_SCORES_NAMED = 30;

type Reader = Pick<User, 'id' | 'name'>;
/** A user's scores, with what is unread since a time. */
type ListScores = (user: Reader, after: number) => Promise<readonly ScoreSummary[]>;

/** A title or a name must not begin a line of its own, where it could pass for the server's words. */
const oneLine = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, ' ').trim();

function digestText(scores: readonly ScoreSummary[], mailer: Mailer, endingToken: string): string {
  const sections = scores.slice(0, MOST_SCORES_NAMED).map(({ id, title, news }) => {
    const lines = (news ? describeNews(news) : []).map((line) => `- ${oneLine(line)}`);
    return [`“${oneLine(title) || 'Untitled score'}”`, ...lines, mailer.link(`/s/${id}`)].join('\n');
  });
  if (scores.length > MOST_SCORES_NAMED) sections.push(`The other scores with news:\n${mailer.link('/')}`);
  const ending = `You asked for this daily digest. To end it:\n${mailer.link(`/digest/${endingToken}`)}`;
  return `${[...sections, ending].join('\n\n')}\n`;
}

/** Sends the digests as they fall due. Every server does, and the first to move a digest's date on sends it. */
export class Digests {
  #timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly db: Queries,
    private readonly mailer: Mailer,
    private readonly intervalMs: number,
    private readonly listScores: ListScores,
  ) {
    this.#schedule();
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #schedule(): void {
    const round = (): Promise<void> => this.#sendDue().finally(() => this.#timer && this.#schedule());
    this.#timer = setTimeout(() => this.mailer.inBackground(round), Math.min(CHECK_MS, this.intervalMs));
  }

  async #sendDue(): Promise<void> {
    const due = await this.db
      .selectFrom('digests')
      .innerJoin('users', 'users.id', 'user_id')
      .select(['id', 'name', 'email', 'due_at', 'told_until'])
      .where('due_at', '<=', Date.now())
      .execute();
    for (const { email, due_at, told_until, ...user } of due) {
      if (!this.#timer) return;
      const now = Date.now();
      const digest = this.db.updateTable('digests').where('user_id', '=', user.id);
      // It keeps its time of day.
      const next = now + this.intervalMs - ((now - due_at) % this.intervalMs);
      const { numUpdatedRows } = await digest.set({ due_at: next }).where('due_at', '=', due_at).executeTakeFirst();
      // What could not be sent is in the next one.
      if (numUpdatedRows && email && (await this.#send(user, email, told_until)))
        await digest.set({ told_until: now }).execute();
    }
  }

  async #send(user: Reader, to: string, after: number): Promise<boolean> {
    const scores = (await this.listScores(user, after)).filter(({ unread }) => unread);
    if (scores.length === 0) return false;
    const token = await addToken(this.db, user.id, 'digest', ENDING_LINK_MS);
    return this.mailer.send({
      to,
      subject: `News in ${scores.length} of your scores`,
      text: digestText(scores, this.mailer, token),
      headers: { 'List-Unsubscribe': `<${this.mailer.link(`/digest/${token}`)}>`, 'Auto-Submitted': 'auto-generated' },
    });
  }
}
