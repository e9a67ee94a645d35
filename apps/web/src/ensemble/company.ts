// All of working together that the first screen does not need. It loads as one piece.
export { addComment } from '../comments/add-comment';
export { copyMeasureLink } from '../sharing/copy-measure-link';
export { finishDraft } from '../suggestions/draft';
export { Bars } from './bars';
export { offerWayOn } from './way-on';
