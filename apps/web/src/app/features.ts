import { comments } from '../collaboration/comments/feature';
import { history } from '../collaboration/history/feature';
import { merging } from '../collaboration/merging/feature';
import { news } from '../collaboration/news/feature';
import { owners } from '../collaboration/owners/feature';
import { presence } from '../collaboration/presence/feature';
import { sharing } from '../collaboration/sharing/feature';
import { suggestions } from '../collaboration/suggestions/feature';
import { band } from '../editor/band/feature';
import { barFaults, editing } from '../editor/feature';
import { tablature } from '../editor/tablature/feature';
import { files } from '../files/feature';
import type { Feature } from '../open-score/feature';
import { rehearsal } from '../rehearsal/feature';
import { sound } from '../sound/feature';
import { stand } from '../stand/feature';

/** The order is that of overlays from the bottom up, of the side panels' buttons, and of banners. */
export const FEATURES: readonly Feature[] = [
  barFaults,
  sharing,
  owners,
  merging,
  comments,
  suggestions,
  presence,
  history,
  news,
  editing,
  band,
  sound,
  tablature,
  files,
  stand,
  rehearsal,
];
