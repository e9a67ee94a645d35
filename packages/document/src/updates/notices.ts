import { isId, isOrderKey, type LayerId, type MeasureKey } from '@tutti/score';
import type * as Y from 'yjs';

/** A sentence for the others about what happened to their work. It travels with the edit that did it. */
export interface SharedNotice {
  readonly kind: string;
  readonly message: string;
  readonly layer?: LayerId;
  readonly measure?: MeasureKey;
  /** A version in the score's history that has what was replaced. */
  readonly version?: number;
}

/** A document keeps the latest few, for those who come back later. */
const MOST_KEPT = 10;
const LONGEST_MESSAGE = 500;

const noticesIn = (doc: Y.Doc): Y.Map<unknown> => doc.getMap('notices');

export function writeNotices(doc: Y.Doc, notices: readonly SharedNotice[]): void {
  const map = noticesIn(doc);
  doc.transact(() => {
    // The keys sort by time.
    notices.forEach(({ kind, message, layer, measure, version }, index) => {
      const stored = [kind, message.slice(0, LONGEST_MESSAGE), layer ?? null, measure ?? null, version ?? null];
      map.set(`${Date.now().toString(36)}-${doc.clientID.toString(36)}-${index}`, stored);
    });
    for (const key of [...map.keys()].sort().slice(0, -MOST_KEPT)) map.delete(key);
  });
}

function noticeFrom(stored: unknown): SharedNotice | undefined {
  const [kind, message, layer, measure, version] = Array.isArray(stored) ? (stored as unknown[]) : [];
  if (!isId(kind) || typeof message !== 'string') return undefined;
  return {
    kind,
    message: message.slice(0, LONGEST_MESSAGE),
    layer: isId(layer) ? layer : undefined,
    measure: isOrderKey(measure) ? measure : undefined,
    version: Number.isSafeInteger(version) ? (version as number) : undefined,
  };
}

/** The notices that a transaction has brought. */
export function noticesAddedBy({ doc, changed }: Y.Transaction): SharedNotice[] {
  const type = doc.share.get('notices');
  const keys = [...((type && changed.get(type)) ?? [])].filter((key) => key !== null).sort();
  return keys.flatMap((key) => noticeFrom(noticesIn(doc).get(key)) ?? []);
}
