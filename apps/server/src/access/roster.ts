import type { Scope } from '@tutti/document';
import { BLANK_SCORE, type Score } from '@tutti/score';
import { atLeast, whyNotWrite, type Access, type Member, type Person, type Refusal, type Role } from '@tutti/sync';
import type { Queries } from '../storage/tables';
import type { Caller } from './caller';

/** In the order of joining. Each has a contrast of at least 4.5 against white, and none is the blue of one's own cursor. */
// prettier-ignore
const COLORS = [
  '#a21caf', '#c2410c', '#15803d', '#78350f', '#0e7490', '#be123c',
  '#6d28d9', '#a16207', '#0f766e', '#db2777', '#4d7c0f', '#334155',
];

const ANONYMOUS: Person = { id: '', name: 'Guest', color: '#64748b' };

export const hasExpired = (expiresAt: number | null): boolean => expiresAt !== null && expiresAt <= Date.now();

/** Who may do what in one score, as it was when it was read. */
export class Roster {
  private constructor(
    private readonly people: ReadonlyMap<string, Person>,
    private readonly roles: ReadonlyMap<string, Role>,
    /** What each member plays, where they have said so. */
    private readonly plays: ReadonlyMap<string, string>,
    /** Every layer, with its owner's id. */
    readonly owners: ReadonlyMap<string, string | null>,
    /** When each view link expires, by its hash. */
    private readonly viewLinks: ReadonlyMap<string, number | null>,
  ) {}

  static async read(db: Queries, score: string): Promise<Roster> {
    const members = await db
      .selectFrom('members')
      .innerJoin('users', 'users.id', 'members.user_id')
      .leftJoin('grants', (on) =>
        on.onRef('grants.score_id', '=', 'members.score_id').onRef('grants.user_id', '=', 'users.id'),
      )
      .select(['users.id', 'users.name', 'members.color', 'members.plays', 'grants.role'])
      .where('members.score_id', '=', score)
      .orderBy('members.color')
      .execute();
    const layers = await db.selectFrom('layers').selectAll().where('score_id', '=', score).orderBy('id').execute();
    const links = await db
      .selectFrom('links')
      .select(['hash', 'expires_at'])
      .where('score_id', '=', score)
      .where('role', '=', 'view')
      .where('copy_for_each', '=', 0)
      .execute();
    const roles = new Map<string, Role>();
    for (const { id, role } of members) if (role && !atLeast(roles.get(id), role)) roles.set(id, role);
    return new Roster(
      new Map(
        members.map(({ id, name, color }) => [
          id,
          { id, name, color: COLORS[color % COLORS.length] ?? ANONYMOUS.color },
        ]),
      ),
      roles,
      new Map(members.filter(({ plays }) => plays).map(({ id, plays }) => [id, plays])),
      new Map(layers.map(({ id, user_id }) => [id, user_id])),
      new Map(links.map(({ hash, expires_at }) => [hash, expires_at])),
    );
  }

  get members(): Member[] {
    return [...this.roles].map(([id, role]) => ({ ...this.person(id), role, plays: this.plays.get(id) }));
  }

  /** Also for those who have left. */
  person(user: string | undefined): Person {
    return this.people.get(user ?? '') ?? ANONYMOUS;
  }

  /** Empty unless they have said it in a group. */
  playsOf(user: string): string {
    return this.plays.get(user) ?? '';
  }

  roleOfUser(user: string | undefined): Role | undefined {
    return this.roles.get(user ?? '');
  }

  roleOf({ user, links }: Caller): Role | undefined {
    const opens = (hash: string): boolean => this.viewLinks.has(hash) && !hasExpired(this.viewLinks.get(hash) ?? null);
    return this.roleOfUser(user?.id) ?? (links.some(opens) ? 'view' : undefined);
  }

  ownerOf(document: string): Person | undefined {
    const owner = this.owners.get(document);
    return owner ? this.person(owner) : undefined;
  }

  /** `score` says which layers are in which part. Without it, this tells only what roles and layers' owners forbid. */
  whyNotWrite(user: string | undefined, scope: Scope, score = (): Score => BLANK_SCORE): Refusal | undefined {
    const ownerOf = (layer: string): Person | undefined => this.ownerOf(layer);
    return whyNotWrite(this.roleOfUser(user) ?? 'view', user, scope, { ownerOf, score });
  }

  accessOf(caller: Caller): Access | undefined {
    const role = this.roleOf(caller);
    const layers = [...this.owners.keys()].map((id) => ({ id, owner: this.ownerOf(id) ?? null }));
    const id = caller.user?.id ?? '';
    return role && { user: this.people.get(id) ?? null, role, plays: this.plays.get(id), layers };
  }
}
