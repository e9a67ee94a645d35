import { AUDIENCES, type Audience } from '@tutti/sync';
import { Check, Eraser, Highlighter, Lock, Pencil, Stamp as StampIcon, Type, Undo2, Users } from 'lucide-react';
import type { ReactElement } from 'react';
import { may } from '../../open-score/rights';
import { useWorkspace } from '../../open-score/workspace';
import { usePick, useSource } from '../../store';
import { Button, IconButton } from '../../ui/button';
import { Notation } from '../../ui/glyph';
import { Menu, MenuItem, MenuSeparator } from '../../ui/menu';
import { isPencilOutOf } from './state';
import { stampAt } from './ink';
import { STAMPS, type Stamp } from './mark';
import { pencilOf } from './pencil';

const TOOLS = [
  ['stroke', 'Draw', Pencil],
  ['highlight', 'Highlight', Highlighter],
  ['words', 'Words', Type],
  ['stamp', 'Stamps', StampIcon],
  ['eraser', 'Erase', Eraser],
] as const;

const SET_NAMES: Readonly<Record<Audience, string>> = { me: 'Private', section: 'Section', everybody: 'Everybody' };
const READERS: Readonly<Record<Audience, string>> = { me: 'me alone', section: 'my section', everybody: 'everybody' };

function SetMenu(): ReactElement {
  const workspace = useWorkspace();
  const pencil = pencilOf(workspace);
  const { audience, showsOthers } = useSource(pencil.settings);
  const plays = usePick(workspace.connection, ({ access }) => access?.plays);
  const count = usePick(workspace.localData, () => pencil.mine(audience).length);
  const isOpenToMe = (each: Audience): boolean =>
    each === 'me' || (may(workspace, 'comment') && (each !== 'section' || !!plays));
  const marks = count === 1 ? 'my mark' : `my ${count} marks`;
  function moveTo(other: Audience): void {
    pencil.moveSet(audience, other);
    pencil.settings.update({ audience: other });
  }
  const trigger = (
    <Button look="plain">
      {audience === 'me' ? <Lock /> : <Users />}
      {SET_NAMES[audience]}
    </Button>
  );
  return (
    <Menu trigger={trigger}>
      {AUDIENCES.map((each) => (
        <MenuItem
          key={each}
          label={`Write for ${READERS[each]}`}
          isChecked={each === audience}
          isDisabled={!isOpenToMe(each)}
          onAction={() => pencil.settings.update({ audience: each })}
        />
      ))}
      <MenuSeparator />
      {AUDIENCES.filter((each) => count > 0 && each !== audience && isOpenToMe(each)).map((each) => (
        <MenuItem key={`move ${each}`} label={`Show ${marks} to ${READERS[each]}`} onAction={() => moveTo(each)} />
      ))}
      {count > 0 && (
        <MenuItem
          label={`Erase ${marks} for ${READERS[audience]}`}
          onAction={() => pencil.erase(pencil.mine(audience))}
        />
      )}
      <MenuItem
        label="Others' marks"
        isChecked={showsOthers}
        onAction={() => pencil.settings.update({ showsOthers: !showsOthers })}
      />
      <MenuItem label="Print with the marks…" onAction={() => workspace.run('Print With Pencil Marks')} />
    </Menu>
  );
}

export function PencilTools(): ReactElement {
  const workspace = useWorkspace();
  const pencil = pencilOf(workspace);
  const { tool, stamp } = useSource(pencil.settings);
  const canUndo = usePick(pencil.undoSteps, ({ length }) => length > 0);
  function putAway(): void {
    isPencilOutOf(workspace).set(false);
    workspace.focusScore();
  }
  return (
    <div className="pencil-tools row" role="group" aria-label="Pencil">
      {TOOLS.map(([each, label, Icon]) => (
        <IconButton
          key={each}
          label={label}
          isSelected={each === tool}
          onPress={() => pencil.settings.update({ tool: each })}
        >
          <Icon />
        </IconButton>
      ))}
      <IconButton label="Undo the last mark" isDisabled={!canUndo} onPress={() => pencil.undo()}>
        <Undo2 />
      </IconButton>
      <SetMenu />
      <IconButton label="Put the pencil away" className="primary" onPress={putAway}>
        <Check />
      </IconButton>
      {tool === 'stamp' && (
        <div className="stamps row" role="group" aria-label="Stamps">
          {(Object.keys(STAMPS) as Stamp[]).map((each) => (
            <IconButton
              key={each}
              label={each}
              isSelected={each === stamp}
              onPress={() => pencil.settings.update({ stamp: each })}
            >
              <Notation items={[stampAt(each, { x: 0, y: 0 })]} space={7} maxHeight={20} />
            </IconButton>
          ))}
        </div>
      )}
    </div>
  );
}
