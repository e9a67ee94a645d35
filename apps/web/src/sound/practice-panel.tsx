import { LOUDEST_VOLUME, mixOf, PLAIN_PRACTICE, SPEED_RANGE, type PartMix, type Practice } from '@tutti/playback';
import { findLayer, partOfLayer } from '@tutti/score';
import { Download, Headphones, Volume2, VolumeX } from 'lucide-react';
import type { ReactElement } from 'react';
import { useWorkspace } from '../open-score/workspace';
import { usePick, useSource } from '../store';
import { Button, IconButton } from '../ui/button';
import { Choices, Select, Slider, Switch, type Option } from '../ui/fields';
import { partOptions } from '../ui/part-options';
import './practice-panel.css';
import { soundOf } from './sound';

const PERCENT = { step: 0.05, formatOptions: { style: 'percent' } } as const;

const FOCUS_OPTIONS: readonly Option<Practice['focus']>[] = [
  { id: 'everyone', label: 'Everyone' },
  { id: 'mine-louder', label: 'My part louder' },
  { id: 'without-mine', label: 'Without my part' },
];

function MixerRow({ part: { id, label } }: { readonly part: Option<string> }): ReactElement {
  const { practice } = soundOf(useWorkspace());
  const mix = usePick(practice, (state) => mixOf(state, id));
  const change = (changed: Partial<PartMix>): void =>
    practice.update({ parts: { ...practice.state.parts, [id]: { ...mix, ...changed } } });
  return (
    <li className="mixer-row">
      <span className="clip">{label}</span>
      <IconButton
        label={`Mute ${label}`}
        keepsFocus
        isSelected={mix.muted}
        onPress={() => change({ muted: !mix.muted })}
      >
        {mix.muted ? <VolumeX /> : <Volume2 />}
      </IconButton>
      <IconButton label={`Solo ${label}`} keepsFocus isSelected={mix.solo} onPress={() => change({ solo: !mix.solo })}>
        <Headphones />
      </IconButton>
      <Slider
        label={`Volume of ${label}`}
        hideLabel
        {...PERCENT}
        maxValue={LOUDEST_VOLUME}
        value={mix.volume}
        onChange={(volume) => change({ volume })}
      />
    </li>
  );
}

export function PracticePanel(): ReactElement {
  const workspace = useWorkspace();
  const { editor } = workspace;
  const sound = soundOf(workspace);
  const { practice } = sound;
  const { speed, focus, loop, countIn, metronome, chordSymbols = true } = useSource(practice);
  usePick(editor, ({ score }) => score.parts);
  const myPart = usePick(editor, ({ score }) => {
    const layer = findLayer(score, sound.mine()[0] ?? '');
    return layer && partOfLayer(score, layer)?.id;
  });
  const parts = partOptions(editor.state.score);
  const [slowest, fastest] = SPEED_RANGE;
  return (
    <div className="practice stack">
      <Slider
        label="Speed"
        {...PERCENT}
        minValue={slowest}
        maxValue={fastest}
        value={speed}
        onChange={(value) => practice.update({ speed: value })}
      />
      <div className="switches row wrap">
        <Switch label="Loop" isSelected={loop} onChange={(value) => practice.update({ loop: value })} />
        <Switch label="Count-in" isSelected={countIn} onChange={(value) => practice.update({ countIn: value })} />
        <Switch label="Metronome" isSelected={metronome} onChange={(value) => practice.update({ metronome: value })} />
      </div>
      {loop && <p className="quiet">Select measures before you play, to loop only those.</p>}
      {parts.length > 1 && (
        <>
          <Select label="My part" options={parts} value={myPart} onChange={(id) => practice.update({ myPart: id })} />
          <Choices
            label="Hear"
            options={FOCUS_OPTIONS}
            value={focus}
            onChange={(id) => practice.update({ focus: id })}
          />
        </>
      )}
      <ul aria-label="Mixer">
        {parts.map((part) => (
          <MixerRow key={part.id} part={part} />
        ))}
      </ul>
      <Switch
        label="Play chord symbols"
        isSelected={chordSymbols}
        onChange={(value) => practice.update({ chordSymbols: value })}
      />
      <div className="row">
        <Button className="grow" onPress={() => workspace.run('Export Wav')}>
          <Download />
          Export WAV
        </Button>
        <Button onPress={() => practice.update(PLAIN_PRACTICE)}>Reset</Button>
      </div>
      <p className="quiet">Only you hear these settings.</p>
    </div>
  );
}
