import { keyNameOf, showKeys, type Minibuffer as Question } from '@tutti/editor';
import { X } from 'lucide-react';
import { useId, useLayoutEffect, useRef, type KeyboardEvent, type ReactElement } from 'react';
import { PLATFORM, useWorkspace } from '../../open-score/workspace';
import { usePick } from '../../store';
import { Button } from '../../ui/button';
import '../../ui/fields.css';
import { Problem } from '../../ui/problem';
import { pressEvent } from '../pane/keyboard';
import './minibuffer.css';

/** The editor's keys in a prompt. All others edit the text as they do in any field. */
const EDITOR_KEYS = ['RET', 'TAB', 'ESC', 'C-g', 'Up', 'Down', 'C-n', 'C-p', 'M-n', 'M-p'];

function Choices({ id, question }: { readonly id: string; readonly question: Question }): ReactElement {
  const { editor } = useWorkspace();
  const { choices, selected, prompt } = question;
  useLayoutEffect(() => {
    document.getElementById(`${id}-${selected}`)?.scrollIntoView({ block: 'nearest' });
  }, [id, selected, choices]);
  return (
    // The focus stays in the field, which names the active choice.
    <ul
      id={id}
      className="menu"
      role="listbox"
      aria-label={prompt}
      tabIndex={0}
      onMouseDown={(event) => event.preventDefault()}
    >
      {choices.map(({ text, detail, keys: [keys] = [] }, index) => (
        <li
          key={index}
          id={`${id}-${index}`}
          className="option"
          role="option"
          aria-selected={index === selected}
          onClick={() => editor.answer(text)}
        >
          <span className="clip">{text}</span>
          <span className="quiet grow clip">{detail}</span>
          {keys && <kbd>{showKeys(keys, PLATFORM, editor.state.keymap)}</kbd>}
        </li>
      ))}
    </ul>
  );
}

function Prompt({ question }: { readonly question: Question }): ReactElement {
  const workspace = useWorkspace();
  const { editor } = workspace;
  const { command, prompt, type, text, choices, selected, error } = question;
  const id = useId();
  const field = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => field.current?.focus(), [command]);
  useLayoutEffect(() => () => workspace.focusScore(), [workspace]);
  const onKeyDown = ({ nativeEvent: event }: KeyboardEvent): void => {
    if (EDITOR_KEYS.includes(keyNameOf(event, PLATFORM) ?? '')) pressEvent(workspace, event);
  };
  const hint = type === 'staff' || type === 'layer' ? `or click a ${type}` : '';
  return (
    <section className="minibuffer" aria-label="Minibuffer">
      {choices.length > 0 && <Choices id={id} question={question} />}
      <div className="question row">
        <label htmlFor={`${id}-field`}>
          {type !== 'command' && <small className="clip">{command}</small>}
          {prompt}
        </label>
        <input
          ref={field}
          id={`${id}-field`}
          data-editor-field
          className="input grow"
          role="combobox"
          aria-autocomplete="list"
          aria-expanded={choices.length > 0}
          aria-controls={choices.length > 0 ? id : undefined}
          aria-activedescendant={selected < 0 ? undefined : `${id}-${selected}`}
          autoCapitalize="off"
          autoComplete="off"
          spellCheck={false}
          placeholder={[question.default, hint].filter(Boolean).join(', ')}
          value={text}
          onChange={({ target }) => editor.setAnswer(target.value)}
          onKeyDown={onKeyDown}
        />
        <Button preventFocusOnPress onPress={() => editor.answer()}>
          OK
        </Button>
        <Button className="icon" aria-label="Cancel" onPress={() => editor.press('C-g')}>
          <X />
        </Button>
      </div>
      <Problem message={error} />
    </section>
  );
}

/** Where a command asks for its arguments. It is not modal, since a click on a staff may be the answer. */
export function Minibuffer(): ReactElement | null {
  const question = usePick(useWorkspace().editor, ({ minibuffer }) => minibuffer);
  return question ? <Prompt question={question} /> : null;
}
