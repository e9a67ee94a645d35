// All of working together that the first screen does not need. It loads as one piece.
export { addComment } from '../collaboration/comments/add-comment';
export { copyMeasureLink } from '../collaboration/sharing/copy-measure-link';
export { finishDraft } from '../collaboration/suggestions/pending-suggestion';
export { Bars } from '../collaboration/banner';
export { offerWayOn } from '../collaboration/owners/refused-edit';
