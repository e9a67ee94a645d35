import { alphaTab } from '#alphatab';
import type { model } from '@coderline/alphatab';
import type { ParsedPart, SpannerLook } from '../assemble/parsed';
import { addRuns, addSpanner, type EventInMeasure } from '../assemble/runs';

/** Guitar Pro has no lines. It has switches on notes, and neighbours with the same switch are drawn under one. */
export function addLines(part: ParsedPart, placed: ReadonlyMap<model.Beat, EventInMeasure>): void {
  const { CrescendoType, Ottavia, SlideOutType } = alphaTab().model;
  const over = (look: SpannerLook, isUnder: (beat: model.Beat) => boolean): void =>
    addRuns(part, look, new Set([...placed].flatMap(([beat, { event }]) => (isUnder(beat) ? event : []))));
  over({ kind: 'palm-mute' }, ({ notes }) => notes.some(({ isPalmMute }) => isPalmMute));
  over({ kind: 'let-ring' }, ({ notes }) => notes.some(({ isLetRing }) => isLetRing));
  over({ kind: 'crescendo' }, ({ crescendo }) => crescendo === CrescendoType.Crescendo);
  over({ kind: 'diminuendo' }, ({ crescendo }) => crescendo === CrescendoType.Decrescendo);
  const shifts = [Ottavia._15mb, Ottavia._8vb, undefined, Ottavia._8va, Ottavia._15ma];
  shifts.forEach((shift, index) => over({ kind: 'octave', octaves: index - 2 }, ({ ottava }) => ottava === shift));

  for (const [beat, from] of placed) {
    const join = (kind: SpannerLook['kind'], target: model.Beat | null | undefined): void => {
      const to = target && target !== beat && placed.get(target);
      if (to) addSpanner({ kind }, from, to);
    };
    const hammer = beat.notes.find(({ isHammerPullOrigin }) => isHammerPullOrigin);
    const slide = beat.notes.find(({ slideOutType }) =>
      [SlideOutType.Shift, SlideOutType.Legato].includes(slideOutType),
    );
    join('hammer-pull', hammer?.hammerPullDestination?.beat);
    join('slide', slide?.slideTarget?.beat);
    if (beat.isLegatoOrigin && !beat.isLegatoDestination) {
      let last = beat;
      while (last.isLegatoOrigin && last.nextBeat) last = last.nextBeat;
      join('slur', last);
    } else if (slide?.slideOutType === SlideOutType.Legato && !hammer) join('slur', slide.slideTarget?.beat);
  }
}
