import { useEffect, useRef, useState, type ReactElement } from 'react';
import { libraryApi } from '../library-api';

/** A new picture takes the server a while, and a browser has only six connections to it. */
const FETCHED_AT_ONCE = 2;
/** Each is some 20 kB. */
const MOST_KEPT = 500;

/** By the score's id, the oldest first. An outdated one shows until its successor has come. */
const pictures = new Map<string, { readonly changedAt: number; readonly url: string }>();
const waiting = new Set<() => Promise<void>>();
let running = 0;

function runWaiting(): void {
  for (const job of waiting) {
    if (running >= FETCHED_AT_ONCE) return;
    waiting.delete(job);
    running++;
    // A list without its pictures is still a list.
    void job()
      .catch(() => undefined)
      .then(() => (running--, runWaiting()));
  }
}

async function fetchPicture(id: string, changedAt: number): Promise<string> {
  const url = `data:image/svg+xml,${encodeURIComponent(await libraryApi.picture(id))}`;
  pictures.delete(id);
  pictures.set(id, { changedAt, url });
  for (const old of pictures.keys()) if (pictures.size > MOST_KEPT) pictures.delete(old);
  return url;
}

interface Props {
  readonly id: string;
  /** Absent where the server has no picture to give. */
  readonly changedAt: number | undefined;
}

/** How a score begins. It is fetched only while it is on the screen. */
export function FirstLine({ id, changedAt }: Props): ReactElement {
  const frame = useRef<HTMLSpanElement>(null);
  const [url, setUrl] = useState(pictures.get(id)?.url);
  useEffect(() => {
    if (!frame.current || changedAt === undefined || pictures.get(id)?.changedAt === changedAt) return;
    const job = async (): Promise<void> => {
      observer.disconnect();
      setUrl(await fetchPicture(id, changedAt));
    };
    const observer = new IntersectionObserver((entries) => {
      if (entries.at(-1)?.isIntersecting) waiting.add(job);
      else waiting.delete(job);
      runWaiting();
    });
    observer.observe(frame.current);
    return () => {
      observer.disconnect();
      waiting.delete(job);
    };
  }, [id, changedAt]);
  return (
    <span className="first-line" ref={frame}>
      {url && <img src={url} alt="" />}
    </span>
  );
}
