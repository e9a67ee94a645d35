import { ChevronRight } from 'lucide-react';
import type { ReactElement } from 'react';
import { Disclosure, DisclosurePanel, Heading, Toolbar } from 'react-aria-components';
import { storedSetting } from '../../local-settings';
import { CommandButton } from '../../open-score/command-button';
import { useWorkspace } from '../../open-score/workspace';
import { usePick } from '../../store';
import { Button } from '../../ui/button';
import { Notation } from '../../ui/glyph';
import type { Cell, Palette } from './cell';
import { CHART_PALETTE } from './chart-palette';
import { GUITAR_PALETTE } from './guitar-palette';
import { MEASURE_PALETTES } from './measure-palettes';
import { NOTE_PALETTES } from './note-palettes';
import './palettes.css';

const opened = storedSetting<readonly unknown[]>('palettes', (stored) =>
  Array.isArray(stored) ? stored : ['Dynamics'],
);

function CellButton({ label, command, picture, isWide, space }: Cell & { readonly space: number }): ReactElement {
  const workspace = useWorkspace();
  if (!picture) {
    return (
      <Button className="worded" preventFocusOnPress onPress={() => workspace.run(command)}>
        {label}
      </Button>
    );
  }
  return (
    <CommandButton label={label} command={command} className={isWide ? 'wide' : ''}>
      <Notation items={picture} space={space} maxWidth={isWide ? 66 : 33} maxHeight={31} />
    </CommandButton>
  );
}

/** One stop for Tab; the arrows move inside it. */
export function Cells({ title, cells, isMagnified }: Palette): ReactElement {
  const inOrder = [...cells.filter(({ picture }) => picture), ...cells.filter(({ picture }) => !picture)];
  return (
    <Toolbar className="cells" aria-label={title}>
      {inOrder.map((each) => (
        <CellButton key={each.command} {...each} space={isMagnified ? 9.5 : 6.4} />
      ))}
    </Toolbar>
  );
}

function Section(palette: Palette): ReactElement {
  const { title } = palette;
  const isOpen = usePick(opened, (titles) => titles.includes(title));
  const toggle = (): void =>
    opened.set(isOpen ? opened.state.filter((each) => each !== title) : [...opened.state, title]);
  return (
    <Disclosure className="palette" isExpanded={isOpen} onExpandedChange={toggle}>
      <Heading level={2}>
        <Button slot="trigger" look="plain" preventFocusOnPress>
          <ChevronRight />
          {title}
        </Button>
      </Heading>
      <DisclosurePanel>{isOpen && <Cells {...palette} />}</DisclosurePanel>
    </Disclosure>
  );
}

export function Palettes(): ReactElement[] {
  return [...NOTE_PALETTES, ...MEASURE_PALETTES, CHART_PALETTE, GUITAR_PALETTE].map((palette) => (
    <Section key={palette.title} {...palette} />
  ));
}
