import { lastMeasureOf, refuse } from '@tutti/edits';
import { isBefore, ZERO } from '@tutti/score';
import { currentOf, placeOf, selectedRange } from '../../state/current';
import { withEffect, type Draft } from '../../state/draft';
import { EXPORT_FORMATS, type FileRequest, type PlayRequest } from '../../state/host';
import { choice, withDefault } from '../../table/argument';
import { command, commandWith, opposedTo } from '../../table/command';
import { segmentOf } from '../structure/segments';

const NO_SOUND = 'There is no sound here.';

function play(draft: Draft, request: PlayRequest): Draft {
  const start = draft.host.play ?? refuse(NO_SOUND);
  return withEffect(draft, () => start(request));
}

const stop = (draft: Draft): Draft => withEffect(draft, draft.host.stop ?? refuse(NO_SOUND));
const keyAt = ({ score }: Draft, index: number): string => score.measures[index]?.key ?? '';

/** From what is selected. Otherwise from the start of the cursor's measure, or of the score if the cursor is in the last. */
function playFromHere(draft: Draft): Draft {
  const range = selectedRange(draft);
  if (range) {
    const { from, to, layers } = range;
    const last = lastMeasureOf(range);
    const endsEarly = last === to.measureIndex && isBefore(to.onset, to.context.duration);
    return play(draft, {
      measure: from.address.measure,
      onset: from.onset,
      last: keyAt(draft, last),
      ...(endsEarly && { end: to.onset }),
      layers,
    });
  }
  const selected = draft.item && currentOf(draft);
  if (selected) return play(draft, { measure: selected.bar.address.measure, onset: selected.onset });
  const { measureIndex, index } = placeOf(draft);
  const hasJustWritten = index > 0 && measureIndex === draft.score.measures.length - 1;
  return play(draft, { measure: keyAt(draft, hasJustWritten ? 0 : measureIndex), onset: ZERO });
}

function segmentRequest(draft: Draft): PlayRequest {
  const { start, end } = segmentOf(draft);
  return { measure: keyAt(draft, start), onset: ZERO, last: keyAt(draft, end - 1) };
}

/** Without a page there is nothing to do, which is no failure: a script may press the same keys as a person. */
const zoom = (change: 'in' | 'out' | 'reset') => (draft: Draft) => withEffect(draft, () => draft.host.zoom?.(change));

const filesOf = ({ host }: Draft): ((request: FileRequest) => void) =>
  host.file ?? refuse('Files are not handled here.');

const file = (request: FileRequest) => (draft: Draft) => {
  const handle = filesOf(draft);
  return withEffect(draft, () => handle(request));
};

export const HOST_REQUEST_COMMANDS = [
  command('Play Or Stop', 'Plays from the selection or the cursor, or stops.', (draft) =>
    draft.host.isPlaying?.() ? stop(draft) : playFromHere(draft),
  ),
  command('Stop', 'Stops playing.', stop),
  command('Play Buffer', 'Plays the whole score.', (draft) => play(draft, { measure: keyAt(draft, 0), onset: ZERO })),
  command('Play Segment', "Plays the cursor's segment.", (draft) => play(draft, segmentRequest(draft))),
  command('Play Layer', "Plays the cursor's layer alone, in this segment.", (draft) =>
    play(draft, { ...segmentRequest(draft), layers: [placeOf(draft).layer.id] }),
  ),
  command('Zoom In', 'Makes the page larger.', zoom('in'), opposedTo('Zoom Out')),
  command('Zoom Out', 'Makes the page smaller.', zoom('out'), opposedTo('Zoom In')),
  command('Reset Zoom', 'Gives the page its usual size.', zoom('reset')),
  command('New Score', 'Starts another score.', file({ action: 'new' })),
  command('Open File', 'Opens a MusicXML, MuseScore, ABC, MIDI, Gsharp or Tutti file.', file({ action: 'open' })),
  command('Save', 'Saves the score.', file({ action: 'save' })),
  commandWith(
    'Export',
    'Writes the score to a file.',
    { format: withDefault(choice('Format', EXPORT_FORMATS), 'pdf') },
    (draft, { format }) => file({ action: 'export', format })(draft),
    { needs: filesOf },
  ),
  command('Print', 'Prints the score.', file({ action: 'print' })),
  command('Close Score', 'Leaves the score.', file({ action: 'close' })),
];
