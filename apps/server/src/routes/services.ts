import type { Authorizer } from '../access/authorizer';
import type { GroupAuthorizer } from '../access/group-authorizer';
import type { Passwords } from '../access/passwords';
import type { Config } from '../base/config';
import type { Metrics } from '../base/metrics';
import type { Converter } from '../conversion/converter';
import type { Mailer } from '../mail/mailer';
import type { NewsReader } from '../news/news-reader';
import type { LiveScores } from '../rooms/live-scores';
import type { Rooms } from '../rooms/rooms';
import type { DiskQuota } from '../storage/disk-quota';
import type { Store } from '../storage/store';

/** What routes are built from. */
export interface Services {
  readonly config: Config;
  readonly store: Store;
  readonly diskQuota: DiskQuota;
  readonly authorizer: Authorizer;
  readonly groups: GroupAuthorizer;
  readonly passwords: Passwords;
  /** Absent without `SMTP_URL`. */
  readonly mailer: Mailer | undefined;
  readonly rooms: Rooms;
  readonly scores: LiveScores;
  readonly news: NewsReader;
  readonly converter: Converter;
  readonly metrics: Metrics;
}
