import type { ReactElement } from 'react';
import { isMe } from '../../open-score/rights';
import { useWorkspace } from '../../open-score/workspace';
import { Button } from '../../ui/button';
import { useMembers } from '../topics';

const MOST_CHOICES = 5;

/** The start of a name that is being typed after an @ at the end of a text. */
export const nameBegunIn = (text: string): string | undefined => /(?:^|\s)@([^\s@]*)$/.exec(text)?.[1];

interface Props {
  readonly begun: string;
  readonly onChoose: (name: string) => void;
}

export function MentionChoices({ begun, onChoose }: Props): ReactElement {
  const workspace = useWorkspace();
  const { value: members = [] } = useMembers();
  const fits = (name: string): boolean =>
    name
      .toLowerCase()
      .split(/\s/)
      .some((word) => word.startsWith(begun.toLowerCase()));
  const choices = members.filter((member) => !isMe(workspace, member) && fits(member.name)).slice(0, MOST_CHOICES);
  return (
    <div className="row wrap" role="group" aria-label="Mention">
      {choices.map(({ id, name }) => (
        <Button key={id} className="small" preventFocusOnPress onPress={() => onChoose(name)}>
          @{name}
        </Button>
      ))}
    </div>
  );
}
