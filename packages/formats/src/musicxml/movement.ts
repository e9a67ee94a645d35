import type { Measure } from '@tutti/score';
import { attribute, child, textOf, type XmlNode } from '../xml/node';
import { leaf, tag, type Content } from '../xml/write';

// MusicXML has no sign for a movement inside a file. Other programs see a heading, and Tutti knows it by its id.

const ID_PREFIX = 'tutti-movement-';
const HEADING_LOOK = { 'font-size': 15, 'font-weight': 'bold' };

/** For the top part only, since an id must not come twice. */
export function writeMovement({ movementTitle = '', break: forced }: Measure, index: number): Content {
  if (index > 0 ? forced !== 'section' : movementTitle === '') return false;
  const heading = movementTitle
    ? leaf('words', movementTitle, HEADING_LOOK)
    : tag('other-direction', false, { 'print-object': 'no' });
  return tag('direction', tag('direction-type', heading), { placement: 'above', id: `${ID_PREFIX}${index + 1}` });
}

/** The title of the movement that a direction starts, which may be empty. Nothing for any other direction. */
export function readMovement(direction: XmlNode): string | undefined {
  if (!attribute(direction, 'id')?.startsWith(ID_PREFIX)) return undefined;
  const type = child(direction, 'direction-type');
  return attribute(child(type, 'other-direction'), 'print-object') === 'no' ? '' : (textOf(type, 'words') ?? '');
}
