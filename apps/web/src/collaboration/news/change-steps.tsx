import type { Authorship } from '@tutti/document';
import { findLayer, measureNumbers, ZERO, type Score } from '@tutti/score';
import type { Person } from '@tutti/sync';
import { ChevronLeft, ChevronRight, Sparkles } from 'lucide-react';
import { useEffect, useMemo, useState, type ReactElement } from 'react';
import { revealMeasure, revealPlace } from '../../canvas/reveal';
import { systemsIn, type Scene } from '../../canvas/scene';
import { rectIn, staffIn } from '../../canvas/sheet';
import { useWorkspace } from '../../open-score/workspace';
import { usePick, useSource } from '../../store';
import { ModeBanner } from '../../ui/banner';
import { Button, IconButton } from '../../ui/button';
import { paintChanges } from '../change-overlay';
import { stopsOf, type Stop } from './stops';

/** How far the frame reaches past its staves, in staff spaces. */
const OVERHANG_SPACES = 1.5;
const FRAME_PIXELS = 2;

function describeStop(score: Score, { first, last, layer, author }: Stop<Person>): string {
  const numbers = measureNumbers(score.measures);
  const measures = first === last ? `measure ${numbers[first]}` : `measures ${numbers[first]}–${numbers[last]}`;
  return `${author.name} changed ${layer === undefined ? '' : `${findLayer(score, layer)?.name} in `}${measures}.`;
}

function paintFrame(scene: Scene, { first, last, layer, author }: Stop<Person>): void {
  const { context, sheet } = scene;
  for (const system of systemsIn(scene)) {
    const [from, to] = [
      sheet.spotIn(system, Math.max(first, system.start)),
      sheet.spotIn(system, Math.min(last, system.end - 1)),
    ];
    if (!from || !to) continue;
    const own = staffIn(from, findLayer(sheet.layout.score, layer ?? '')?.staves[0]);
    const [top, bottom] = [own ?? system.drawing.staves[0], own ?? system.drawing.staves.at(-1)];
    if (!top) continue;
    const { x, y, width, height } = rectIn(from, from.geometry.left, to.geometry.right, top, bottom);
    const overhang = OVERHANG_SPACES * from.at.scale;
    context.strokeStyle = author.color;
    context.lineWidth = FRAME_PIXELS;
    context.strokeRect(x, y - overhang, width, height + 2 * overhang);
  }
}

interface Props {
  readonly authorship: Authorship<Person>;
  readonly onDone: () => void;
}

/** Colours the changes in the open score, and steps from one to the next. */
export function ChangeSteps({ authorship, onDone }: Props): ReactElement {
  const workspace = useWorkspace();
  const canvas = useSource(workspace.canvas);
  const parts = usePick(workspace.view, (view) => view.parts);
  const measureCount = usePick(workspace.editor, ({ score }) => score.measures.length);
  const stops = useMemo(
    () => (measureCount > 0 ? stopsOf(authorship, workspace.document.score, parts) : []),
    [authorship, workspace, parts, measureCount],
  );
  const [steps, setSteps] = useState(0);
  const index = ((steps % stops.length) + stops.length) % stops.length;
  const stop = stops[index];
  useEffect(() => {
    if (!canvas) return;
    const measure = stop && workspace.document.score.measures[stop.first]?.key;
    if (measure && stop.layer) revealPlace(canvas, { layer: stop.layer, measure, slice: 'body', onset: ZERO });
    else if (measure) revealMeasure(canvas, measure);
    return canvas.addOverlay((scene) => {
      paintChanges(scene, authorship);
      if (stop) paintFrame(scene, stop);
    });
  }, [canvas, workspace, authorship, stop]);
  const text = stop
    ? `${index + 1} of ${stops.length}: ${describeStop(workspace.document.score, stop)}`
    : `No measure has changed${parts ? ' in the parts that you see' : ''}.`;
  return (
    <ModeBanner Icon={Sparkles} text={text}>
      <div className="row">
        <IconButton label="Change before" isDisabled={stops.length < 2} onPress={() => setSteps(steps - 1)}>
          <ChevronLeft />
        </IconButton>
        <IconButton label="Next change" isDisabled={stops.length < 2} onPress={() => setSteps(steps + 1)}>
          <ChevronRight />
        </IconButton>
        <Button onPress={onDone}>Done</Button>
      </div>
    </ModeBanner>
  );
}
