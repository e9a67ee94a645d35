import { PAPERS_MM } from '@tutti/editor';
import { USUAL_DISTANCES } from '@tutti/engraver';
import { STYLE_RANGES, type StyleNumber } from '@tutti/score';
import { useRef, type ReactElement } from 'react';
import { Button } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import type { DialogProps } from '../../ui/dialog-host';
import { Select, Slider, Switch } from '../../ui/fields';
import { Problem } from '../../ui/problem';
import { useCommands } from './use-commands';
import { usePageStyle } from './use-page-style';

interface Setting {
  readonly setting: StyleNumber;
  readonly label: string;
  readonly step: number;
  readonly unit?: string;
  /** Where the useful values are fewer than the possible ones. */
  readonly most?: number;
}

const SETTINGS: readonly Setting[] = [
  { setting: 'staffSpaceMm', label: 'Staff space', step: 0.05, unit: ' mm', most: 3 },
  { setting: 'leastWidth', label: 'Room for the shortest note', step: 0.1, unit: ' spaces', most: 6 },
  { setting: 'spacing', label: 'Spacing, from even to proportional', step: 0.05 },
  { setting: 'marginTopMm', label: 'Top margin', step: 1, unit: ' mm' },
  { setting: 'marginBottomMm', label: 'Bottom margin', step: 1, unit: ' mm' },
  { setting: 'marginLeftMm', label: 'Left margin', step: 1, unit: ' mm' },
  { setting: 'marginRightMm', label: 'Right margin', step: 1, unit: ' mm' },
];

const DISTANCES = [
  { between: 'staves', setting: 'staffDistance', most: 20 },
  { between: 'systems', setting: 'systemDistance', most: 30 },
] as const;

type Paper = keyof typeof PAPERS_MM;

const PAPERS = Object.keys(PAPERS_MM) as Paper[];
const PAPER_OPTIONS = PAPERS.map((id) => ({ id, label: id }));

/** The page behind it follows every move of a slider. */
export function PageDialog({ onClose }: DialogProps): ReactElement {
  const { score, part, style } = usePageStyle();
  const { run, problem } = useCommands();
  const drag = useRef<string>(undefined);
  const { pageWidthMm: width, pageHeightMm: height } = style;
  const isLandscape = width > height;
  const paper = PAPERS.find((name) => [width, height].every((side) => PAPERS_MM[name].some((each) => each === side)));
  const setPaper = (name: Paper, landscape: boolean): void =>
    run('Set Paper', { paper: name, orientation: landscape ? 'landscape' : 'portrait' });
  return (
    <Dialog title="Page and spacing" size="aside" onClose={onClose}>
      {score.parts.length > 1 && (
        <p>
          {part ? `For the part ${part.name} alone.` : 'For the full score. Show one part alone to set its own page.'}
        </p>
      )}
      <Select label="Paper" options={PAPER_OPTIONS} value={paper} onChange={(name) => setPaper(name, isLandscape)} />
      <div>
        <Switch label="Landscape" isSelected={isLandscape} onChange={(isOn) => setPaper(paper ?? 'A4', isOn)} />
        <Switch
          label="Hide empty staves"
          isSelected={style.hideEmptyStaves ?? false}
          onChange={() => run('Toggle Empty Staves')}
        />
        <Switch
          label="Cautionary accidentals"
          isSelected={style.cautionaryAccidentals ?? false}
          onChange={() => run('Toggle Cautionary Accidentals')}
        />
        {part && (
          <Switch
            label="Cues after long rests"
            isSelected={!part.noAutomaticCues}
            onChange={() => run('Toggle Automatic Cues')}
          />
        )}
      </div>
      <div className="stack tight">
        {SETTINGS.map(({ setting, most, ...slider }) => (
          <Slider
            key={setting}
            {...slider}
            minValue={STYLE_RANGES[setting][0]}
            maxValue={Math.max(most ?? STYLE_RANGES[setting][1], style[setting])}
            value={style[setting]}
            onChange={(value) => run('Set Style', { setting, value, drag: (drag.current ??= `${performance.now()}`) })}
            onChangeEnd={() => (drag.current = undefined)}
          />
        ))}
      </div>
      {DISTANCES.map(({ between, setting, most }) => (
        <div key={setting} className="stack tight">
          <Switch
            label={`Automatic distance between ${between}`}
            isSelected={style[setting] === undefined}
            onChange={(isOn) => run('Set Distance', { between, spaces: isOn ? 0 : USUAL_DISTANCES[setting] })}
          />
          {style[setting] !== undefined && (
            <Slider
              label={`Between ${between}`}
              unit=" spaces"
              step={0.5}
              minValue={2}
              maxValue={Math.max(most, style[setting])}
              value={style[setting]}
              onChange={(spaces) =>
                run('Set Distance', { between, spaces, drag: (drag.current ??= `${performance.now()}`) })
              }
              onChangeEnd={() => (drag.current = undefined)}
            />
          )}
        </div>
      ))}
      <div className="row">
        {part ? (
          <Button
            isDisabled={!part.style && !part.breaks && !part.adjustments}
            onPress={() => run('Reset Part Layout')}
          >
            Reset this part’s layout
          </Button>
        ) : (
          <Button onPress={() => run('Suit Page To Ensemble')}>Suit the size to the ensemble</Button>
        )}
      </div>
      <Problem message={problem} />
    </Dialog>
  );
}
