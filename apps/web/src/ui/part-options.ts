import type { Score } from '@tutti/score';
import type { Option } from './fields';

/** The parts as a list to choose from. One that prints no name still needs one here. */
export const partOptions = ({ parts }: Score): Option<string>[] =>
  parts.map(({ id, name }, index) => ({ id, label: name || `Part ${index + 1}` }));
