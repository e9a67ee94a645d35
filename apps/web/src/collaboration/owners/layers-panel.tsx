import { partOfLayer, type Layer } from '@tutti/score';
import { roleMay, type LayerRequest, type Member } from '@tutti/sync';
import { Ellipsis } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { VisuallyHidden } from 'react-aria-components';
import { api } from '../../api';
import { may, isMe, ownerOf } from '../../open-score/rights';
import { useWorkspace, type Workspace } from '../../open-score/workspace';
import { usePick, useSource } from '../../store';
import { Button } from '../../ui/button';
import { Menu, MenuItem, Submenu } from '../../ui/menu';
import { notifyFailure } from '../../ui/notices';
import { partOptions } from '../../ui/part-options';
import { Face } from '../face';
import { useMembers } from '../topics';
import './layers-panel.css';
import { askForLayers } from './refused-edit';
import { requestsOf } from './state';

function send(workspace: Workspace, request: Promise<unknown>): void {
  request.catch(notifyFailure);
  workspace.focusScore();
}

interface ActionsProps {
  /** One layer's, or its part's. */
  readonly name: string;
  readonly layers: readonly string[];
  readonly editors: readonly Member[];
}

/** What I can do about who owns some layers: the likeliest as a button, and the rest in a menu. */
function OwnerActions({ name, layers, editors }: ActionsProps): ReactElement | null {
  const workspace = useWorkspace();
  const me = workspace.connection.state.access?.user?.id;
  if (!me || !may(workspace, 'write')) return null;
  const isAdmin = may(workspace, 'overrule');
  const free = layers.filter((layer) => !ownerOf(workspace, layer));
  const mine = layers.filter((layer) => isMe(workspace, ownerOf(workspace, layer)));
  const theirs = layers.filter((layer) => !free.includes(layer) && !mine.includes(layer));
  const claimable = free.filter((layer) => !workspace.connection.whyNotWrite(layer));
  if (claimable.length + mine.length + theirs.length === 0) return null;
  const giving = (given: readonly string[], user: string | null) => (): void =>
    send(workspace, api.setOwners(workspace.id, given, user));
  const [label, onPress] =
    claimable.length > 0
      ? ['Claim', giving(claimable, me)]
      : theirs.length > 0
        ? ['Ask for', () => askForLayers(workspace, theirs)]
        : ['Release', giving(mine, null)];
  const givable = isAdmin ? layers : mine;
  const takers = editors.filter(({ id }) => givable.some((layer) => ownerOf(workspace, layer)?.id !== id));
  const more = (
    <Button className="icon quiet" aria-label={`More for ${name}`}>
      <Ellipsis />
    </Button>
  );
  return (
    <>
      <Button look="plain" className="quiet" aria-label={`${label} ${name}`} onPress={onPress}>
        {label === 'Ask for' ? 'Ask' : label}
      </Button>
      {takers.length > 0 ? (
        <Menu trigger={more}>
          <Submenu label={mine.length === givable.length ? 'Hand over to' : 'Give to'}>
            {takers.map((member) => (
              <MenuItem
                key={member.id}
                label={member.id === me ? 'Me' : member.name}
                icon={<Face person={member} isSmall />}
                onAction={giving(givable, member.id)}
              />
            ))}
          </Submenu>
          {givable.some((layer) => !free.includes(layer)) && (
            <MenuItem label="Make free" onAction={giving(givable, null)} />
          )}
        </Menu>
      ) : (
        <span className="no-menu" />
      )}
    </>
  );
}

function RequestRow({ request: { layer, user } }: { readonly request: LayerRequest }): ReactElement {
  const workspace = useWorkspace();
  const mayDecide = !workspace.connection.whyNotWrite(layer);
  const dismiss = (): void => send(workspace, api.dismissRequest(workspace.id, layer, user.id));
  const isMine = isMe(workspace, user);
  return (
    <div className="layer-request row wrap">
      <span className="grow">{isMine ? 'You have asked for it.' : `${user.name} asks for it.`}</span>
      {(isMine || mayDecide) && (
        <Button look="plain" onPress={dismiss}>
          {isMine ? 'Withdraw' : 'Decline'}
        </Button>
      )}
      {mayDecide && !isMine && (
        <Button onPress={() => send(workspace, api.setOwner(workspace.id, layer, user.id))}>Hand over</Button>
      )}
    </div>
  );
}

/** A layer's name without its part's name in front, so that a narrow panel shows what tells the layers apart. */
function nameUnder(heading: string | undefined, { name }: Layer): ReactNode {
  const rest = heading && name.startsWith(`${heading} `) ? name.slice(heading.length + 1) : '';
  if (!/^\p{Ll}/u.test(rest)) return name;
  return (
    <>
      <VisuallyHidden elementType="span">{heading}</VisuallyHidden> <span className="short-name">{rest}</span>
    </>
  );
}

interface RowProps {
  readonly layer: Layer;
  /** The part's name, where that stands over the row. */
  readonly heading: string | undefined;
  readonly editors: readonly Member[];
}

function LayerRow({ layer, heading, editors }: RowProps): ReactElement {
  const workspace = useWorkspace();
  const isCurrent = usePick(workspace.editor, ({ cursor }) => cursor.layer === layer.id);
  const requests = useSource(requestsOf(workspace))?.filter((each) => each.layer === layer.id);
  const owner = ownerOf(workspace, layer.id);
  const whose = isMe(workspace, owner) ? 'Yours' : (owner?.name ?? 'Free');
  return (
    <li>
      <div className="layer row">
        <Button
          look="plain"
          className="layer-name"
          aria-current={isCurrent}
          preventFocusOnPress
          onPress={() => workspace.run('Select Layer', { layer: layer.id })}
        >
          <Face person={owner} isSmall />
          <span className="grow">
            {nameUnder(heading, layer)} <small className="clip">{whose}</small>
          </span>
        </Button>
        <OwnerActions name={layer.name} layers={[layer.id]} editors={editors} />
      </div>
      {requests?.map((request) => (
        <RequestRow key={request.user.id} request={request} />
      ))}
    </li>
  );
}

/** The layers from the top down, with their owners. A click moves the cursor there. */
export function LayersPanel(): ReactElement {
  const { editor, connection } = useWorkspace();
  const layers = usePick(editor, ({ score }) => score.layers);
  usePick(editor, ({ score }) => score.parts);
  usePick(connection, ({ access, ended }) => ended ?? access);
  const editors = useMembers().value?.filter(({ role }) => roleMay(role, 'write')) ?? [];
  const { score } = editor.state;
  return (
    <ul className="layer-list">
      {partOptions(score).flatMap(({ id, label }) => {
        const own = layers.filter((layer) => partOfLayer(score, layer)?.id === id);
        const rows = own.map((layer) => (
          <LayerRow key={layer.id} layer={layer} heading={own.length > 1 ? label : undefined} editors={editors} />
        ));
        if (own.length < 2) return rows;
        return (
          <li key={id} className="layer-group">
            <div className="part row">
              <h3 className="caption grow clip">{label}</h3>
              <OwnerActions name={`all of ${label}`} layers={own.map((layer) => layer.id)} editors={editors} />
            </div>
            <ul>{rows}</ul>
          </li>
        );
      })}
    </ul>
  );
}
