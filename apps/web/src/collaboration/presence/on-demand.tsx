import { Eye } from 'lucide-react';
import type { ReactElement } from 'react';
import type { LoadedFeature } from '../../open-score/feature';
import { useWorkspace } from '../../open-score/workspace';
import { useSource } from '../../store';
import { Button } from '../../ui/button';
import { ModeBanner } from '../../ui/banner';
import { followPerson } from './follow';
import { followedOf } from './state';

function FollowingBanner(): ReactElement | null {
  const workspace = useWorkspace();
  const following = useSource(followedOf(workspace));
  const name = workspace.connection.others.find(({ user }) => user.id === following)?.user.name;
  if (name === undefined) return null;
  return (
    <ModeBanner Icon={Eye} text={`You are following ${name}.`}>
      <Button preventFocusOnPress onPress={() => followedOf(workspace).set(undefined)}>
        Stop following
      </Button>
    </ModeBanner>
  );
}

export const LOADED: LoadedFeature = { Banner: FollowingBanner, attach: followPerson };
