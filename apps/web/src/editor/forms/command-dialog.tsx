import type { Answers, Field, Form } from '@tutti/editor';
import { useDeferredValue, useMemo, useState, type ComponentType, type ReactElement } from 'react';
import { useWorkspace } from '../../open-score/workspace';
import { usePick } from '../../store';
import { Button } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import type { DialogProps } from '../../ui/dialog-host';
import './forms.css';
import { InstrumentField, IntervalPicker, KeyPicker, LengthPicker, MeterPicker, TempoPicker } from './music-pickers';
import type { PickerProps } from './picker';
import { firstAnswerOf, pickerKindOf, type PickerKind } from './picker-kind';
import {
  CardPicker,
  KeysPicker,
  ListPicker,
  MemberPicker,
  NumberPicker,
  WordsPicker,
  YesOrNoPicker,
} from './plain-pickers';
import { Preview } from './preview';

const PICKERS: Readonly<Record<PickerKind, ComponentType<PickerProps>>> = {
  words: WordsPicker,
  'yes-no': YesOrNoPicker,
  key: KeyPicker,
  meter: MeterPicker,
  tempo: TempoPicker,
  interval: IntervalPicker,
  length: LengthPicker,
  instrument: InstrumentField,
  keys: KeysPicker,
  number: NumberPicker,
  member: MemberPicker,
  cards: CardPicker,
  list: ListPicker,
};

/** "Set Time Signature" becomes "Time signature". */
function titleOf(command: string): string {
  const words = command.replace(/^(Set|Toggle) /, '');
  return words.charAt(0) + words.slice(1).toLowerCase();
}

/** Asks for all that a command needs, and shows what it would do before it is done. */
export function CommandDialog({ form, onClose }: DialogProps & { readonly form: Form }): ReactElement {
  const { command, description, fields } = form;
  const { editor } = useWorkspace();
  const score = usePick(editor, (state) => state.score);
  const [answers, setAnswers] = useState<Answers>(() =>
    Object.fromEntries(fields.map((field) => [field.name, firstAnswerOf(field)])),
  );
  const [refusal, setRefusal] = useState<string>();
  // Engraving must not hold up the dialog or the typing in it.
  const tried = useDeferredValue<Answers | null>(answers, null);
  const trial = useMemo(() => tried && { before: score, ...form.tryOut(tried) }, [form, tried, score]);
  const [needed, optional] = [false, true].map((is) => fields.filter(({ isOptional }) => isOptional === is));
  const isAnswered = needed?.every(({ name }) => answers[name]);
  const problem =
    refusal ?? (trial && 'problem' in trial && isAnswered && tried === answers ? trial.problem : undefined);
  const [hasPreview, setHasPreview] = useState(false);
  // Once it is there it stays, so that the dialog does not jump at each answer that changes nothing.
  if (!hasPreview && trial && 'score' in trial && trial.score !== trial.before) setHasPreview(true);
  const first = needed?.find((field) => pickerKindOf(field) !== 'member');

  const picker = (field: Field): ReactElement => {
    const Picker = PICKERS[pickerKindOf(field) ?? 'words'];
    const onChange = (value: string): void => {
      setAnswers((old) => ({ ...old, [field.name]: value }));
      setRefusal(undefined);
    };
    const value = answers[field.name] ?? '';
    return <Picker key={field.name} {...{ command, field, value, onChange }} autoFocus={field === first} />;
  };
  const submit = (): void => {
    const { status, message } = form.submit(answers);
    if (status === 'refused') setRefusal(message);
    else onClose();
  };

  return (
    <Dialog title={titleOf(command)} onClose={onClose}>
      <form
        className="command-form stack"
        noValidate
        onSubmit={(event) => {
          event.preventDefault();
          submit();
        }}
      >
        <p className="quiet">{description}</p>
        {needed?.map(picker)}
        {!!optional?.length && (
          <details>
            <summary className="caption">More options</summary>
            <div className="stack">{optional.map(picker)}</div>
          </details>
        )}
        {hasPreview && (
          <div className="form-preview">
            {trial && (
              <Preview
                before={trial.before}
                after={'score' in trial ? trial.score : trial.before}
                cursor={'cursor' in trial ? trial.cursor : editor.state.cursor}
              />
            )}
          </div>
        )}
        <div className="form-buttons row end">
          <p className="problem grow" role="alert">
            {problem}
          </p>
          <Button look="plain" onPress={onClose}>
            Cancel
          </Button>
          <Button type="submit" look="primary">
            OK
          </Button>
        </div>
      </form>
    </Dialog>
  );
}
