import { STRUCTURE, WHOLE_SCORE } from '@tutti/document';
import { namesOf, type Person, type Proposal, type Suggestion } from '@tutti/sync';
import { isMe, may, ownersOf } from '../../open-score/rights';
import type { Workspace } from '../../open-score/workspace';

/** The document that a suggestion changes, in the sense of a `Revision`. */
export const documentOf = ({ layer, proposal }: Suggestion): string => (proposal ? WHOLE_SCORE : layer);

const scopesToDecide = ({ layer, proposal }: Suggestion): readonly string[] =>
  proposal ? (proposal.waiting.length > 0 ? proposal.waiting : proposal.scopes) : [layer];

export const mayDecide = (workspace: Workspace, suggestion: Suggestion): boolean =>
  may(workspace, 'overrule') || scopesToDecide(suggestion).some((scope) => !workspace.connection.whyNotWrite(scope));

/** What is owned waits for its owners, and the rest for whoever may write it. */
export function waitsForMe(workspace: Workspace, suggestion: Suggestion): boolean {
  const waits = (scope: string): boolean => {
    const owners = scope === STRUCTURE ? [] : ownersOf(workspace, scope);
    return owners.length > 0
      ? owners.some((owner) => isMe(workspace, owner))
      : !workspace.connection.whyNotWrite(scope) && !isMe(workspace, suggestion.author);
  };
  const isAdminsToApply = !!suggestion.proposal && may(workspace, 'overrule') && !isMe(workspace, suggestion.author);
  return suggestion.state === 'open' && (isAdminsToApply || scopesToDecide(suggestion).some(waits));
}

/** "Ben has agreed. It waits for Cleo, or for an admin." */
export function describeAgreements(workspace: Workspace, { waiting, agreedBy }: Proposal): string {
  const owners = waiting.map((scope) => ownersOf(workspace, scope));
  const nameOf = (owner: Person): string => (isMe(workspace, owner) ? 'you' : owner.name);
  const names = new Set(owners.map((each) => each.map(nameOf).join(' or ') || 'an editor'));
  const agreed = agreedBy.length > 0 ? `${namesOf(agreedBy)} ${agreedBy.length > 1 ? 'have' : 'has'} agreed. ` : '';
  return names.size > 0 ? `${agreed}It waits for ${new Intl.ListFormat('en').format(names)}, or for an admin.` : agreed;
}
