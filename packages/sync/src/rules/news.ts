/** What has happened in a score since a user last had it open. */
export interface News {
  /** The names of the others who have edited my part, or anything if I have no part. */
  readonly changedBy: readonly string[];
  readonly hasPart: boolean;
  /** Others' comments, and how many of those mention me. */
  readonly comments: number;
  readonly mentions: number;
  /** These three wait for my answer, and stay until they have one. */
  readonly suggestions: number;
  readonly proposals: number;
  readonly requests: number;
}

const MOST_NAMES = 3;

export function listNames(names: readonly string[]): string {
  const others = names.length - (MOST_NAMES - 1);
  const shown = names.length > MOST_NAMES ? [...names.slice(0, MOST_NAMES - 1), `${others} others`] : names;
  return new Intl.ListFormat('en').format(shown);
}

/** Short phrases for the list of scores and the digest, the most pressing first. */
export function describeNews(news: News): string[] {
  const counted = (count: number, one: string, many: string): string[] =>
    count === 0 ? [] : [`${count} ${count === 1 ? one : many}`];
  const { changedBy, hasPart } = news;
  return [
    ...counted(news.mentions, 'comment mentions you', 'comments mention you'),
    ...counted(news.suggestions, 'suggestion waits for you', 'suggestions wait for you'),
    ...counted(news.proposals, 'proposal waits for you', 'proposals wait for you'),
    ...counted(news.requests, 'request waits for you', 'requests wait for you'),
    ...(changedBy.length > 0 ? [`${listNames(changedBy)} changed ${hasPart ? 'your part' : 'the music'}`] : []),
    ...counted(news.comments - news.mentions, 'new comment', 'new comments'),
  ];
}
