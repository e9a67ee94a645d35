import type { Layer } from '@tutti/score';
import type { Access } from '@tutti/sync';
import type { ReactElement } from 'react';
import { api } from '../api';
import { usePick } from '../store';
import { Button } from '../ui/button';
import { notifyFailure } from '../ui/notices';
import { useWorkspace } from '../workspace/workspace';
import { Face } from './face';

function LayerRow({ layer, access }: { readonly layer: Layer; readonly access: Access | undefined }): ReactElement {
  const workspace = useWorkspace();
  const isCurrent = usePick(workspace.editor, ({ cursor }) => cursor.layer === layer.id);
  const owner = access?.layers.find(({ id }) => id === layer.id)?.owner ?? undefined;
  const me = access?.user?.id;
  const isMine = owner !== undefined && owner.id === me;
  const setOwner = (user: string | null): void => {
    api.setOwner(workspace.id, layer.id, user).catch(notifyFailure);
    workspace.focusScore();
  };
  return (
    <li className="row">
      <Button
        look="plain"
        className="layer-name"
        aria-current={isCurrent}
        preventFocusOnPress
        onPress={() => workspace.run('Select Layer', { layer: layer.id })}
      >
        <Face person={owner} isSmall />
        <span className="grow clip">
          {layer.name} <small className="clip">{isMine ? 'Yours' : (owner?.name ?? 'Free')}</small>
        </span>
      </Button>
      {me && workspace.mayEdit && (isMine || !owner) && (
        <Button
          look="plain"
          className="quiet"
          aria-label={`${isMine ? 'Release' : 'Claim'} ${layer.name}`}
          onPress={() => setOwner(isMine ? null : me)}
        >
          {isMine ? 'Release' : 'Claim'}
        </Button>
      )}
    </li>
  );
}

/** The layers from the top down, with their owners. A click moves the cursor there. */
export function LayersPanel(): ReactElement {
  const { editor, connection } = useWorkspace();
  const layers = usePick(editor, ({ score }) => score.layers);
  const access = usePick(connection, (state) => state.access);
  return (
    <ul className="layer-list">
      {layers.map((layer) => (
        <LayerRow key={layer.id} layer={layer} access={access} />
      ))}
    </ul>
  );
}
