import { Minus, Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import * as Aria from 'react-aria-components';
import { Button } from './button';
import './fields.css';

interface Props extends Omit<Aria.NumberFieldProps, 'className' | 'children' | 'onChange'> {
  readonly label: string;
  /** Is also told of each digit that is typed, so that Enter submits what is seen. NaN is an empty field. */
  readonly onChange: (value: number) => void;
}

export function NumberField({ label, ...props }: Props): ReactElement {
  const onInput = (typed: string): void => {
    const value = Number(typed);
    // A value that is handed back is written anew, which would take the point from "1." and clamp the 2 of "200".
    const isFinished =
      /^-?\d+$/.test(typed) && value >= (props.minValue ?? value) && value <= (props.maxValue ?? value);
    if (isFinished) props.onChange(value);
  };
  return (
    <Aria.NumberField className="field" formatOptions={{ useGrouping: false }} {...props}>
      <Aria.Label className="caption">{label}</Aria.Label>
      <Aria.Group className="stepper row">
        <Button slot="decrement" className="icon">
          <Minus />
        </Button>
        <Aria.Input
          className="input"
          onFocus={({ currentTarget }) => currentTarget.select()}
          onChange={({ currentTarget }) => onInput(currentTarget.value)}
        />
        <Button slot="increment" className="icon">
          <Plus />
        </Button>
      </Aria.Group>
    </Aria.NumberField>
  );
}
