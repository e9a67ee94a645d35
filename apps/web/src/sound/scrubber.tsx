import { performanceOf } from '@tutti/playback';
import { beatEnds, toNumber, ZERO } from '@tutti/score';
import { useEffect, useState, type ReactElement } from 'react';
import { Slider, SliderThumb, SliderTrack } from 'react-aria-components';
import { useWorkspace, type Workspace } from '../open-score/workspace';
import { usePick } from '../store';
import '../ui/fields.css';
import { soundOf } from './sound';

const TICK_MS = 250;
/** The time is worked out when typing pauses, and not at each key. */
const PAUSE_MS = 400;

/** Seconds as written, before the practice speed. */
interface Times {
  readonly now: number;
  readonly total: number;
}

function clock(seconds: number): string {
  const whole = Math.floor(seconds + 0.001);
  return `${Math.floor(whole / 60)}:${`${whole % 60}`.padStart(2, '0')}`;
}

/** Where it is playing, or else where Play would begin. */
function timesOf(workspace: Workspace): Times {
  const { score, cursor } = workspace.editor.state;
  const { timeline } = performanceOf(score);
  const moment = soundOf(workspace).player.moment ?? { measure: cursor.measure, onset: toNumber(cursor.onset) };
  return { now: timeline.timeOf(moment), total: timeline.duration };
}

/** Puts the cursor on the beat that sounds at a time, which brings that into view. */
function showTime({ editor }: Workspace, seconds: number): void {
  const { timeline } = performanceOf(editor.state.score);
  const { measure, onset } = timeline.momentAt(seconds);
  const context = timeline.measures[timeline.indexAt(seconds)]?.context;
  const beat =
    context && beatEnds(context).findLast((end) => toNumber(end) <= onset && toNumber(end) < toNumber(context.length));
  editor.run('Place Cursor', { measure, onset: beat ?? ZERO });
}

/** The time played and the whole length, with a slider that moves the playing, or else the cursor. */
export function Scrubber(): ReactElement {
  const workspace = useWorkspace();
  const { player, practice } = soundOf(workspace);
  const status = usePick(player, (state) => state.status);
  const speed = usePick(practice, (state) => state.speed);
  const [times, setTimes] = useState(() => timesOf(workspace));
  const [held, setHeld] = useState<number>();

  useEffect(() => {
    const update = (): void => setTimes(timesOf(workspace));
    if (status === 'starting') return;
    if (status === 'playing') {
      const ticker = setInterval(update, TICK_MS);
      return () => clearInterval(ticker);
    }
    let timer = setTimeout(update);
    const stop = workspace.editor.subscribe(() => {
      clearTimeout(timer);
      timer = setTimeout(update, PAUSE_MS);
    });
    return () => {
      clearTimeout(timer);
      stop();
    };
  }, [workspace, status]);

  const hold = (seconds: number): void => {
    setHeld(seconds);
    if (status === 'stopped') showTime(workspace, seconds);
  };
  const release = (seconds: number): void => {
    setHeld(undefined);
    setTimes({ ...times, now: seconds });
    if (status !== 'stopped') player.seek(performanceOf(workspace.editor.state.score).timeline.momentAt(seconds));
  };
  const now = held ?? times.now;
  return (
    <Slider
      className={`scrubber row ${status}`}
      aria-label="Playing time in seconds"
      maxValue={Math.max(1, Math.ceil(times.total))}
      value={Math.floor(now)}
      onChange={hold}
      onChangeEnd={release}
    >
      <time>{clock(now / speed)}</time>
      <SliderTrack className="slider-track grow" onPointerUp={() => workspace.focusScore()}>
        <SliderThumb className="slider-thumb" />
      </SliderTrack>
      <time className="quiet">{clock(times.total / speed)}</time>
    </Slider>
  );
}
