import { ChevronDown } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import * as Aria from 'react-aria-components';
import './fields.css';
import './menu.css';

interface Labelled {
  readonly label: string;
  /** For a field whose place says what it is. Screen readers still get the label. */
  readonly hideLabel?: boolean;
  readonly className?: string;
}

function Caption({ label, hideLabel }: Labelled): ReactElement {
  return <Aria.Label className={hideLabel ? 'unseen' : 'caption'}>{label}</Aria.Label>;
}

interface TextFieldProps extends Labelled, Omit<Aria.TextFieldProps, 'className' | 'children'> {
  readonly placeholder?: string;
  /** Makes it a text area of this height. */
  readonly rows?: number;
}

export function TextField({
  label,
  hideLabel,
  className = '',
  placeholder,
  rows,
  ...props
}: TextFieldProps): ReactElement {
  return (
    <Aria.TextField className={`field ${className}`} {...props}>
      <Caption label={label} hideLabel={hideLabel} />
      {rows ? (
        <Aria.TextArea className="input" placeholder={placeholder} rows={rows} />
      ) : (
        <Aria.Input className="input" placeholder={placeholder} />
      )}
      <Aria.FieldError className="problem" />
    </Aria.TextField>
  );
}

export interface Option<Id extends string> {
  readonly id: Id;
  readonly label: string;
  readonly picture?: ReactNode;
  /** For a card whose picture says it all. */
  readonly hideLabel?: boolean;
}

interface ChoiceProps<Id extends string> extends Labelled {
  readonly options: readonly Option<Id>[];
  readonly value: Id | undefined;
  readonly onChange: (id: Id) => void;
}

export function Select<Id extends string>(props: ChoiceProps<Id>): ReactElement {
  const { options, value, onChange, className = '' } = props;
  return (
    <Aria.Select className={`field ${className}`} value={value ?? null} onChange={(id) => onChange(id as Id)}>
      <Caption {...props} />
      <Aria.Button className="input">
        <Aria.SelectValue className="grow clip" />
        <ChevronDown />
      </Aria.Button>
      <Aria.Popover className="popover" offset={4}>
        <Aria.ListBox className="menu" items={options}>
          {({ label }) => <Aria.ListBoxItem className="option">{label}</Aria.ListBoxItem>}
        </Aria.ListBox>
      </Aria.Popover>
    </Aria.Select>
  );
}

/** A radio group of cards. With the class "joined" they are one row, and with "compact" more fit in a row. */
export function Choices<Id extends string>(props: ChoiceProps<Id> & { readonly autoFocus?: boolean }): ReactElement {
  const { options, value, onChange, className = '', autoFocus } = props;
  return (
    <Aria.RadioGroup
      className="field"
      orientation="horizontal"
      value={value ?? null}
      onChange={(id) => onChange(id as Id)}
    >
      <Caption {...props} />
      <div className={`choices ${className}`}>
        {options.map(({ id, label, picture, hideLabel }) => (
          <Aria.Radio key={id} className="choice" value={id} autoFocus={autoFocus && id === value}>
            {picture}
            <span className={hideLabel ? 'unseen' : undefined}>{label}</span>
          </Aria.Radio>
        ))}
      </div>
    </Aria.RadioGroup>
  );
}

interface SliderProps extends Labelled, Omit<Aria.SliderProps<number>, 'className' | 'children'> {
  readonly unit?: string;
}

export function Slider({ label, hideLabel, className = '', unit = '', ...props }: SliderProps): ReactElement {
  return (
    <Aria.Slider className={`field ${className}`} {...props}>
      <div className={hideLabel ? 'unseen' : 'row'}>
        <Aria.Label className="caption grow">{label}</Aria.Label>
        <Aria.SliderOutput className="caption">{({ state }) => state.getThumbValueLabel(0) + unit}</Aria.SliderOutput>
      </div>
      <Aria.SliderTrack className="slider-track">
        <Aria.SliderThumb className="slider-thumb" />
      </Aria.SliderTrack>
    </Aria.Slider>
  );
}

export function Switch({
  label,
  ...props
}: { readonly label: string } & Omit<Aria.SwitchProps, 'children'>): ReactElement {
  return (
    <Aria.Switch className="switch" {...props}>
      <span className="switch-track" />
      {label}
    </Aria.Switch>
  );
}
