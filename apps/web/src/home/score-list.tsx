import { describeNews } from '@tutti/sync';
import { ArrowDownUp, Search } from 'lucide-react';
import { useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { Link } from 'react-aria-components';
import { storedSetting } from '../local-settings';
import { copiesPath, scorePath } from '../route';
import { useSource } from '../store';
import { Button } from '../ui/button';
import { TextField } from '../ui/fields';
import { Menu, MenuItem } from '../ui/menu';
import { TimeAgo } from '../ui/time-ago';
import { ORDERS, searchScores, sortScores, type Order } from './find-scores';
import { FirstLine } from './first-line';
import { useLibrary } from './library';
import type { ListedScore } from './my-scores';
import { titleOf } from './score-title';
import { ScoreMenu } from './score-menu';

const MOST_PARTS_NAMED = 4;
/** More than a screen holds. Further rows are added as the list's end comes into view. */
const ROWS_AT_ONCE = 20;

const chosenOrder = storedSetting<Order>(
  'score-order',
  (stored) => ORDERS.find(({ id }) => id === stored)?.id ?? 'changed',
);

export function describeScore({ composer, parts, onServer }: ListedScore): string {
  const players = parts.length > MOST_PARTS_NAMED ? `${parts.length} parts` : parts.filter(Boolean).join(', ');
  return [onServer?.copy && `${onServer.copy.for}'s copy`, composer, players].filter(Boolean).join(' · ');
}

function ScoreRow({
  score,
  copies,
}: {
  readonly score: ListedScore;
  readonly copies: number | undefined;
}): ReactElement {
  const { id, onServer, onDevice } = score;
  const words = (
    <>
      <FirstLine id={id} changedAt={onServer?.trashed ? undefined : onServer?.changedAt} />
      <span className="words">
        <b className="clip">{titleOf(score)}</b>
        <small className="quiet clip">{describeScore(score)}</small>
        {onServer?.news && <small className="news">{describeNews(onServer.news).join(' · ')}</small>}
        {onDevice?.isUnsaved && <small className="unsaved">Has changes on this device only</small>}
      </span>
    </>
  );
  return (
    <li className="row">
      {onServer?.trashed ? (
        <div className="score-link grow">{words}</div>
      ) : (
        <Link className="score-link grow" href={scorePath(id)}>
          {words}
        </Link>
      )}
      {copies && !onServer?.trashed && (
        <Link className="button" href={copiesPath(id)}>
          {copies} {copies === 1 ? 'copy' : 'copies'}
        </Link>
      )}
      <TimeAgo time={score.changedAt} />
      <ScoreMenu score={score} />
    </li>
  );
}

/** The first rows of a long list, and what to put after them so that more follow. */
export function useFirstRows<Row>(rows: readonly Row[]): [readonly Row[], ReactNode] {
  const [count, setCount] = useState(ROWS_AT_ONCE);
  const showMore = (): void => setCount(count + ROWS_AT_ONCE);
  function watch(end: HTMLElement | null): () => void {
    const observer = new IntersectionObserver((entries) => entries.at(-1)?.isIntersecting && showMore(), {
      rootMargin: '200px',
    });
    if (end) observer.observe(end);
    return () => observer.disconnect();
  }
  const more = rows.length > count && (
    <div className="row" ref={watch}>
      <Button look="plain" className="grow" onPress={showMore}>
        Show more of {rows.length.toLocaleString('en')}
      </Button>
    </div>
  );
  return [rows.slice(0, count), more];
}

export function ScoreList({ scores }: { readonly scores: readonly ListedScore[] }): ReactElement {
  const [shown, more] = useFirstRows(scores);
  const all = useLibrary().scores;
  const copies = useMemo(() => {
    const counts = new Map<string, number>();
    for (const { onServer } of all)
      if (onServer?.copy && !onServer.trashed) counts.set(onServer.copy.of, (counts.get(onServer.copy.of) ?? 0) + 1);
    return counts;
  }, [all]);
  return (
    <>
      <ul className="score-list">
        {shown.map((score) => (
          <ScoreRow key={score.id} score={score} copies={copies.get(score.id)} />
        ))}
      </ul>
      {more}
    </>
  );
}

interface SearchProps {
  readonly value: string;
  readonly onChange: (query: string) => void;
  readonly autoFocus?: boolean;
}

export function SearchField(props: SearchProps): ReactElement {
  return (
    <div className="search grow">
      <Search />
      <TextField label="Search" hideLabel type="search" placeholder="Search" {...props} />
    </div>
  );
}

function OrderMenu({ order }: { readonly order: Order }): ReactElement {
  const trigger = (
    <Button>
      <ArrowDownUp />
      Sort
    </Button>
  );
  return (
    <Menu trigger={trigger}>
      {ORDERS.map(({ id, label }) => (
        <MenuItem key={id} label={label} isChecked={id === order} onAction={() => chosenOrder.set(id)} />
      ))}
    </Menu>
  );
}

/** A list with its search and its order. Pupils' copies stay behind their original until a search finds them. */
export function ScoreBrowser({ scores }: { readonly scores: readonly ListedScore[] }): ReactElement {
  const [query, setQuery] = useState('');
  const order = useSource(chosenOrder);
  const sorted = useMemo(() => sortScores(scores, order), [scores, order]);
  const found = useMemo(() => {
    if (query.trim()) return searchScores(sorted, query);
    const ids = new Set<string | undefined>(sorted.map(({ id }) => id));
    return sorted.filter(({ onServer }) => !ids.has(onServer?.copy?.of));
  }, [sorted, query]);
  return (
    <>
      <div className="row">
        <SearchField value={query} onChange={setQuery} />
        <OrderMenu order={order} />
      </div>
      <p role="status" className={found.length > 0 ? 'unseen' : 'quiet empty'}>
        {query.trim() && `${found.length || 'No'} ${found.length === 1 ? 'score fits' : 'scores fit'} this search.`}
      </p>
      {found.length > 0 && <ScoreList key={`${order} ${query}`} scores={found} />}
    </>
  );
}
