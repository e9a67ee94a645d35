import type { ReactElement, ReactNode } from 'react';
import { Button as AriaButton, ToggleButton, Tooltip, TooltipTrigger, type ButtonProps } from 'react-aria-components';
import './button.css';

interface Props extends Omit<ButtonProps, 'className'> {
  readonly look?: 'primary' | 'plain' | 'danger';
  readonly className?: string;
}

export function Button({ look, className = '', ...props }: Props): ReactElement {
  return <AriaButton className={`button ${look ?? ''} ${className}`} {...props} />;
}

interface IconButtonProps {
  readonly label: string;
  /** The key that does the same, for the tooltip. */
  readonly keys?: string;
  /** Makes it a toggle. */
  readonly isSelected?: boolean;
  readonly isDisabled?: boolean;
  /** Leaves the keyboard focus where it is on a click, so that typing goes on in the score. */
  readonly keepsFocus?: boolean;
  readonly onPress?: () => void;
  readonly className?: string;
  readonly children: ReactNode;
}

/** A button that shows a picture, and its name in a tooltip. */
export function IconButton({
  label,
  keys,
  isSelected,
  keepsFocus,
  className = '',
  ...props
}: IconButtonProps): ReactElement {
  const shared = {
    ...props,
    'aria-label': label,
    className: `button icon ${className}`,
    preventFocusOnPress: keepsFocus,
  };
  return (
    <TooltipTrigger delay={500} closeDelay={0}>
      {isSelected === undefined ? <AriaButton {...shared} /> : <ToggleButton {...shared} isSelected={isSelected} />}
      <Tooltip className="tooltip" placement="bottom" offset={6}>
        {label}
        {keys && <kbd>{keys}</kbd>}
      </Tooltip>
    </TooltipTrigger>
  );
}
