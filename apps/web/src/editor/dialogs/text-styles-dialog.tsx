import { fontFaceOf, usualFaceOf } from '@tutti/engraver';
import { TEXT_ROLES, type TextFace, type TextRole } from '@tutti/score';
import type { ReactElement } from 'react';
import { textFont } from '../../canvas/fonts';
import { Button } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import type { DialogProps } from '../../ui/dialog-host';
import { Select, Switch, type Option } from '../../ui/fields';
import { Problem } from '../../ui/problem';
import './dialogs.css';
import { FaceButtons } from './face-buttons';
import { useCommands } from './use-commands';
import { usePageStyle } from './use-page-style';

const ROLE_NAMES: Readonly<Record<TextRole, string>> = {
  title: 'Title',
  subtitle: 'Subtitle',
  credit: 'Authors',
  movement: 'Movements',
  'part-name': 'Part names',
  'measure-number': 'Measure numbers',
  tempo: 'Tempo',
  rehearsal: 'Rehearsal marks',
  lyrics: 'Lyrics',
  chord: 'Chord symbols',
  expression: 'Expression',
  'staff-text': 'Staff text',
  fingering: 'Fingering',
  'page-text': 'Text on the page',
};

/** Each name is its own preview. It is this many pixels high at the usual size, and stays within its row. */
const PREVIEW_PIXELS = { usual: 15, most: 26 };

const PERCENTS = [50, 60, 70, 80, 90, 100, 110, 120, 135, 150, 175, 200, 250];

const sizesWith = (percent: number): Option<string>[] =>
  [...new Set([...PERCENTS, percent])].sort((a, b) => a - b).map((each) => ({ id: `${each}`, label: `${each}%` }));

function usualFace(role: TextRole): TextFace {
  const face = usualFaceOf(role);
  return face === 'roman' ? 'regular' : face;
}

/** The page behind it follows every change. */
export function TextStylesDialog({ onClose }: DialogProps): ReactElement {
  const { part, style } = usePageStyle();
  const { run, problem } = useCommands();
  return (
    <Dialog title="Text styles" size="aside" onClose={onClose}>
      {part && <p>For the part {part.name} alone.</p>}
      <ul className="text-styles">
        {TEXT_ROLES.map((role) => {
          const { scale = 1, face = usualFace(role) } = style.textStyles?.find(({ id }) => id === role) ?? {};
          const name = ROLE_NAMES[role];
          const percent = Math.round(100 * scale);
          const pixels = Math.min(PREVIEW_PIXELS.most, PREVIEW_PIXELS.usual * scale);
          return (
            <li key={role} className="row">
              <span className="grow clip" style={{ font: textFont(fontFaceOf(face), pixels) }}>
                {name}
              </span>
              <Select
                label={`${name}: size`}
                hideLabel
                options={sizesWith(percent)}
                value={`${percent}`}
                onChange={(id) => run('Set Text Size', { role, percent: Number(id) })}
              />
              <FaceButtons
                of={name}
                face={face}
                onChange={(next) => run('Set Text Face', { role, face: next === usualFace(role) ? 'usual' : next })}
              />
            </li>
          );
        })}
      </ul>
      <div className="row">
        <Switch
          label="Number the verses"
          isSelected={style.numberedVerses ?? false}
          onChange={() => run('Toggle Verse Numbers')}
        />
        <span className="grow" />
        <Button isDisabled={!style.textStyles} onPress={() => run('Reset Text Styles')}>
          Reset styles
        </Button>
      </div>
      <Problem message={problem} />
    </Dialog>
  );
}
