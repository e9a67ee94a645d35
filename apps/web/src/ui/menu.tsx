import { Check, ChevronRight } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import {
  Menu as AriaMenu,
  MenuItem as AriaMenuItem,
  MenuTrigger,
  Popover,
  SubmenuTrigger,
} from 'react-aria-components';
import './menu.css';

export { Separator as MenuSeparator } from 'react-aria-components';

interface MenuProps {
  /** The button that opens it. */
  readonly trigger: ReactElement;
  readonly onOpenChange?: (isOpen: boolean) => void;
  readonly children: ReactNode;
}

export function Menu({ trigger, onOpenChange, children }: MenuProps): ReactElement {
  return (
    <MenuTrigger onOpenChange={onOpenChange}>
      {trigger}
      <Popover className="popover" offset={4}>
        <AriaMenu className="menu">{children}</AriaMenu>
      </Popover>
    </MenuTrigger>
  );
}

interface ItemProps {
  readonly label: string;
  readonly icon?: ReactNode;
  readonly keys?: string;
  readonly isChecked?: boolean;
  readonly isDisabled?: boolean;
  readonly onAction?: () => void;
  /** Makes it a link, in place of `onAction`. */
  readonly href?: string;
  readonly download?: boolean;
}

export function MenuItem({ label, icon, keys, isChecked, ...props }: ItemProps): ReactElement {
  return (
    <AriaMenuItem className="option" textValue={label} {...props}>
      {({ hasSubmenu }) => (
        <>
          {icon}
          <span className="grow clip">{label}</span>
          {keys && <kbd aria-hidden>{keys}</kbd>}
          {isChecked && <Check role="img" aria-label="on" aria-hidden={false} />}
          {hasSubmenu && <ChevronRight />}
        </>
      )}
    </AriaMenuItem>
  );
}

const EDGE_PIXELS = 8;

/** Where neither side of its menu has room for it, as on a phone, a submenu slides over that menu. */
function keepOnScreen(popover: HTMLElement | null): (() => void) | undefined {
  if (!popover) return undefined;
  const slide = (): void => {
    popover.style.translate = '';
    const { left, right } = popover.getBoundingClientRect();
    const room = document.documentElement.clientWidth - EDGE_PIXELS;
    popover.style.translate = `${Math.max(EDGE_PIXELS - left, Math.min(0, room - right))}px`;
    // Ignores the change just made, and reacts only to React Aria's.
    moves.takeRecords();
  };
  const moves = new MutationObserver(slide);
  moves.observe(popover, { attributeFilter: ['style'] });
  slide();
  return () => moves.disconnect();
}

export function Submenu({ label, children }: { readonly label: string; readonly children: ReactNode }): ReactElement {
  return (
    <SubmenuTrigger>
      <MenuItem label={label} />
      <Popover ref={keepOnScreen} className="popover" offset={-2} crossOffset={-5}>
        <AriaMenu className="menu">{children}</AriaMenu>
      </Popover>
    </SubmenuTrigger>
  );
}
