import { printScore } from '../../files/print';
import type { Workspace } from '../../open-score/workspace';
import { Inks } from '../../ui/glyph';
import { inksIn, pathOf } from './ink';
import { pencilOf } from './pencil';

export function printWithMarks(workspace: Workspace): Promise<void> {
  const { shown } = pencilOf(workspace);
  return printScore(workspace.document.score, workspace.view.state, (layout, system) =>
    inksIn(layout, system, shown).map(({ color, width, line, items }, index) => (
      <g key={index} className="pencil-mark" fill={color}>
        <Inks items={items} />
        {line.length > 0 && (
          <path
            d={pathOf(line)}
            fill="none"
            stroke={color}
            strokeWidth={width}
            strokeLinecap="round"
            strokeLinejoin="round"
          />
        )}
      </g>
    )),
  );
}
