import { uniqueIds } from '@tutti/score';
import type { Audience } from '@tutti/sync';
import { editPencilMarks, pencilMarksIn, type PencilEdit } from '../../offline/stored-pencil';
import { featureState } from '../../open-score/feature';
import { may } from '../../open-score/rights';
import type { Workspace } from '../../open-score/workspace';
import { Store } from '../../store';
import type { ShownMark } from './ink';
import { isPencilMark, type PencilMark, type Stamp } from './mark';

export interface PencilSettings {
  readonly tool: PencilMark['kind'] | 'eraser';
  readonly stamp: Stamp;
  /** The set that new marks go into. */
  readonly audience: Audience;
  readonly showsOthers: boolean;
}

const newId = uniqueIds();

/** A workspace's pencil marks, and what I do to them. */
class Pencil {
  /** Each score starts with the private set, so that nothing is shared unawares. */
  readonly settings = new Store<PencilSettings>({ tool: 'stroke', stamp: 'Breath', audience: 'me', showsOthers: true });
  /** For each thing that I have done, the edits that take it back. */
  readonly undoSteps = new Store<readonly (readonly PencilEdit[])[]>([]);
  #read: { readonly from: unknown; readonly marks: readonly ShownMark[] } | undefined;

  constructor(private readonly workspace: Workspace) {}

  get shown(): readonly ShownMark[] {
    const from = this.workspace.localData.state;
    if (this.#read?.from !== from)
      this.#read = { from, marks: pencilMarksIn(from).filter((each): each is ShownMark => isPencilMark(each.mark)) };
    const { marks } = this.#read;
    return this.settings.state.showsOthers ? marks : marks.filter(({ author }) => author === undefined);
  }

  mine(audience: Audience): ShownMark[] {
    return this.shown.filter((each) => each.author === undefined && each.audience === audience);
  }

  add(mark: PencilMark): void {
    const id = newId();
    this.#edit([{ id, audience: this.settings.state.audience, mark }], [{ id }]);
  }

  /** An admin also erases what others have shared. Undo brings that back as the admin's own. */
  erase(marks: readonly ShownMark[]): void {
    const allowed = marks.filter(({ author }) => author === undefined || may(this.workspace, 'overrule'));
    this.#edit(
      allowed.map(({ id }) => ({ id })),
      allowed.map(({ id, audience, mark }) => ({ id, audience, mark })),
    );
  }

  moveSet(from: Audience, audience: Audience): void {
    const marks = this.mine(from);
    this.#edit(
      marks.map((each) => ({ ...each, audience })),
      marks,
    );
  }

  undo(): void {
    editPencilMarks(this.workspace.localData, this.undoSteps.state.at(-1) ?? []);
    this.undoSteps.set(this.undoSteps.state.slice(0, -1));
  }

  #edit(edits: readonly PencilEdit[], back: readonly PencilEdit[]): void {
    if (edits.length === 0) return;
    editPencilMarks(this.workspace.localData, edits);
    this.undoSteps.set([...this.undoSteps.state, back]);
  }
}

export const pencilOf = featureState((workspace) => new Pencil(workspace));
