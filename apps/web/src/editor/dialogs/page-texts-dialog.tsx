import type { ArgumentsOf } from '@tutti/editor';
import { alignmentOf, NONE, type PageText } from '@tutti/score';
import { AlignCenter, AlignLeft, AlignRight, Plus, Trash2 } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { useWorkspace } from '../../open-score/workspace';
import { usePick } from '../../store';
import { Button, IconButton } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import type { DialogProps } from '../../ui/dialog-host';
import { Select, TextField, type Option } from '../../ui/fields';
import { Problem } from '../../ui/problem';
import './dialogs.css';
import { FaceButtons } from './face-buttons';
import { useCommands, type Commands } from './use-commands';

const PLACES: readonly Option<PageText['place']>[] = [
  { id: 'above-title', label: 'Above the title' },
  { id: 'under-title', label: 'Under the title' },
  { id: 'foot', label: 'At the foot of the first page' },
  { id: 'end', label: 'After the music' },
];

const ALIGNMENTS = [
  ['left', AlignLeft],
  ['centre', AlignCenter],
  ['right', AlignRight],
] as const;

/** Each starts with its own name as its words, selected to be typed over. */
const STARTERS: readonly Omit<PageText, 'id'>[] = [
  { text: 'Dedication', place: 'above-title', face: 'italic' },
  { text: 'Note', place: 'foot' },
  { text: 'Verses', place: 'end' },
];

const ROWS = { least: 2, most: 10 };

interface EditorProps {
  readonly pageText: PageText;
  readonly name: string;
  readonly takesFocus: boolean;
  readonly run: Commands['run'];
}

function TextEditor({ pageText, name, takesFocus, run }: EditorProps): ReactElement {
  const { id, text, place, face = 'regular' } = pageText;
  /** While the field has the focus. The score holds the words trimmed, and never none. */
  const [typing, setTyping] = useState<{ readonly text: string; readonly drag: string }>();
  const change = (fields: Partial<ArgumentsOf<'Set Page Text'>>): void => run('Set Page Text', { id, text, ...fields });
  const shown = typing?.text ?? text;
  return (
    <li className="stack tight">
      <TextField
        label={name}
        hideLabel
        autoFocus={takesFocus}
        rows={Math.max(ROWS.least, Math.min(ROWS.most, shown.split('\n').length))}
        value={shown}
        onFocus={({ target }) => STARTERS.some((starter) => starter.text === text) && target.select()}
        onChange={(typed) => {
          const next = { text: typed, drag: typing?.drag ?? `${performance.now()}` };
          setTyping(next);
          if (typed.trim()) change(next);
        }}
        onBlur={() => {
          if (typing && !typing.text.trim()) run('Remove Page Text', { id });
          setTyping(undefined);
        }}
      />
      <Select
        label={`${name}: place`}
        hideLabel
        options={PLACES}
        value={place}
        onChange={(next) => change({ place: next })}
      />
      <div className="row">
        {ALIGNMENTS.map(([align, Icon]) => (
          <IconButton
            key={align}
            label={`${name}: ${align}`}
            isSelected={alignmentOf(pageText) === align}
            onPress={() => change({ align })}
          >
            <Icon />
          </IconButton>
        ))}
        <FaceButtons of={name} face={face} onChange={(next) => change({ face: next })} />
        <span className="grow" />
        <IconButton label={`${name}: remove`} onPress={() => run('Remove Page Text', { id })}>
          <Trash2 />
        </IconButton>
      </div>
    </li>
  );
}

/** The page behind it follows every letter. */
export function PageTextsDialog({ onClose }: DialogProps): ReactElement {
  const { editor } = useWorkspace();
  const texts = usePick(editor, ({ score }) => score.texts) ?? NONE;
  const { run, problem } = useCommands();
  const [focused, setFocused] = useState(() => {
    const { selection } = editor.state;
    const item = selection?.kind === 'item' ? selection.item : undefined;
    return item?.kind === 'sign' && item.sign === 'page-text' ? item.text : undefined;
  });
  const add = (starter: Omit<PageText, 'id'>): void => {
    run('Add Page Text', starter);
    setFocused(editor.state.score.texts?.at(-1)?.id);
  };
  return (
    <Dialog title="Text on the page" size="aside" onClose={onClose}>
      {texts.length === 0 && <p>Words that belong to no measure. Once they are on the page, you can drag them.</p>}
      <ul className="page-texts stack">
        {texts.map((pageText, index) => (
          <TextEditor
            key={pageText.id}
            pageText={pageText}
            name={`Text ${index + 1}`}
            takesFocus={pageText.id === focused}
            run={run}
          />
        ))}
      </ul>
      <div className="row page-text-starters">
        {STARTERS.map((starter) => (
          <Button key={starter.text} aria-label={`Add: ${starter.text}`} onPress={() => add(starter)}>
            <Plus />
            {starter.text}
          </Button>
        ))}
      </div>
      <Problem message={problem} />
    </Dialog>
  );
}
