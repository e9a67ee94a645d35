import { layersOfPart } from '@tutti/document';
import type { Score } from '@tutti/score';
import type { CreatedLink, LinkRequest, Person, Role } from '@tutti/sync';
import { useState, type ReactElement } from 'react';
import { api } from '../../api';
import { isMe, ownerOf } from '../../open-score/rights';
import { useWorkspace } from '../../open-score/workspace';
import { Button } from '../../ui/button';
import { Choices, Select, Switch, type Option } from '../../ui/fields';
import { MadeLink } from '../../ui/made-link';
import { partOptions } from '../../ui/part-options';
import { Problem } from '../../ui/problem';
import { useSubmission } from '../../ui/use-request';
import { CopyField } from '../../ui/copy-field';
import { expiryAfter, LIFETIMES } from './link-terms';
import { measureAt } from './measure-link';

const PURPOSES: readonly (Option<Role> & { readonly effect: string })[] = [
  {
    id: 'play',
    label: 'Play a part',
    effect: 'The first to open the link owns this part and writes it. Elsewhere they comment and suggest.',
  },
  {
    id: 'edit',
    label: 'Edit',
    effect: 'Anyone with the link can write in the parts that nobody owns, and claim them.',
  },
  { id: 'comment', label: 'Comment', effect: 'Anyone with the link can read, comment and suggest changes.' },
  { id: 'view', label: 'View', effect: 'Anyone with the link can read and listen, without giving a name.' },
  { id: 'admin', label: 'Manage', effect: 'Anyone with the link becomes an admin, and can do all that you can.' },
];

const COPY_EFFECT =
  'Whoever opens the link writes in a copy of the score as it is then. You can open every copy, and they see only theirs.';

const layersOf = (score: Score, part: string | undefined): string[] =>
  layersOfPart(score, part ?? '').map(({ id }) => id);

function ScoreLink({ link: { url, token, role, copyForEach } }: { readonly link: CreatedLink }): ReactElement {
  const { number, hash } = measureAt(useWorkspace().editor.state);
  const [pointsAtMeasure, setPointsAtMeasure] = useState(false);
  const address = url + (pointsAtMeasure ? hash : '');
  const embedCode = `<iframe src="${new URL(`/embed/${token}`, url).href}" title="Score" width="100%" height="480" style="border:0"></iframe>`;
  return (
    <MadeLink url={address}>
      <Switch label={`Open at measure ${number}`} isSelected={pointsAtMeasure} onChange={setPointsAtMeasure} />
      {role === 'view' && !copyForEach && <CopyField label="Embed in a web page" text={embedCode} />}
      <p className="quiet">Copy it now. It is not shown again.</p>
    </MadeLink>
  );
}

export function Invite(): ReactElement {
  const workspace = useWorkspace();
  const { score, cursor } = workspace.editor.state;
  const ownersOf = (part?: string): Person[] =>
    layersOf(score, part).flatMap((layer) => ownerOf(workspace, layer) ?? []);
  const [purpose, setPurpose] = useState<Role>(score.parts.length > 1 ? 'play' : 'edit');
  const [part, setPart] = useState(() => {
    const current = score.parts.filter(({ id }) => layersOf(score, id).includes(cursor.layer));
    return ([...current, ...score.parts].find(({ id }) => ownersOf(id).length === 0) ?? current[0])?.id;
  });
  const [lifetime, setLifetime] = useState('never');
  const [editsRest, setEditsRest] = useState(false);
  const [wantsCopies, setWantsCopies] = useState(false);
  const mayCopy = purpose === 'play' || purpose === 'edit';
  const copyForEach = mayCopy && wantsCopies;
  const request: LinkRequest = {
    ...(purpose === 'play' ? { role: editsRest ? 'edit' : 'play', layers: layersOf(score, part) } : { role: purpose }),
    copyForEach,
  };
  const [links, setLinks] = useState<Readonly<Record<string, CreatedLink>>>({});
  const wanted = JSON.stringify([request, lifetime]);
  const link = links[wanted];
  const { onSubmit, isPending, problem } = useSubmission(async () => {
    const expiresAt = expiryAfter(lifetime);
    setLinks({ ...links, [wanted]: await api.createLink(workspace.id, { ...request, expiresAt }) });
  });
  const [owner] = purpose === 'play' && !copyForEach ? ownersOf(part) : [];
  return (
    <form className="stack" onSubmit={onSubmit}>
      <Choices label="Invite someone to" options={PURPOSES} value={purpose} onChange={setPurpose} />
      <p className="quiet">
        {copyForEach ? COPY_EFFECT : PURPOSES.find((each) => each.id === purpose)?.effect}
        {owner && !link && ` Until then it is ${isMe(workspace, owner) ? 'yours' : `${owner.name}'s`}.`}
      </p>
      <div className="row">
        {purpose === 'play' && (
          <Select label="Part" className="grow" options={partOptions(score)} value={part} onChange={setPart} />
        )}
        <Select label="Expires" className="grow" options={LIFETIMES} value={lifetime} onChange={setLifetime} />
      </div>
      {purpose === 'play' && (
        <Switch label="Also let them edit what nobody owns" isSelected={editsRest} onChange={setEditsRest} />
      )}
      {mayCopy && (
        <Switch label="Give each person a copy of their own" isSelected={wantsCopies} onChange={setWantsCopies} />
      )}
      <Problem message={problem} />
      {link ? (
        <ScoreLink key={link.id} link={link} />
      ) : (
        <div className="row end">
          <Button type="submit" look="primary" isPending={isPending}>
            Create link
          </Button>
        </div>
      )}
    </form>
  );
}
