/** Markup. Text becomes this only through the functions here, which escape it. */
export type Xml = string & { readonly markup: unique symbol };

/** Absent content is skipped, so that `condition && tag(…)` reads well. */
export type Content = Xml | undefined | false | readonly Content[];

export type Attributes = Readonly<Record<string, string | number | undefined | false>>;

const ESCAPES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\r': '&#13;',
};

/** XML cannot hold control characters or half a surrogate pair at all, not even escaped. */
const SPECIAL = /[&<>"\r]|[^\t\n\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** XML Schema's decimals have no exponent. */
const decimal = (value: number): string => `${Number.isInteger(value) ? value : Number(value.toFixed(6))}`;

const escaped = (value: string | number): string =>
  typeof value === 'number' ? decimal(value) : value.replace(SPECIAL, (character) => ESCAPES[character] ?? '');

function opening(name: string, attributes: Attributes | undefined): string {
  let text = `<${name}`;
  for (const key in attributes) {
    const value = attributes[key];
    if (value !== undefined && value !== false) text += ` ${key}="${escaped(value)}"`;
  }
  return text;
}

function joined(content: Content, separator: string): string {
  if (typeof content === 'string') return content + separator;
  let text = '';
  if (content) for (const each of content) text += joined(each, separator);
  return text;
}

/** An element on one line. Spaces part its children: without them MuseScore 3 skips elements, and can lose the rest of a file. */
export function tag(name: string, content?: Content, attributes?: Attributes): Xml {
  const inside = joined(content, ' ');
  return `${opening(name, attributes)}${inside ? `> ${inside}</${name}>` : '/>'}` as Xml;
}

/** An element with each child on a line of its own. */
export const block = (name: string, content: Content, attributes?: Attributes): Xml =>
  `${opening(name, attributes)}>\n${joined(content, '\n')}</${name}>` as Xml;

/** An element that holds text or a number. */
export const leaf = (name: string, value: string | number, attributes?: Attributes): Xml =>
  `${opening(name, attributes)}${value === '' ? '/>' : `>${escaped(value)}</${name}>`}` as Xml;

/** Nothing where there is no value. */
export const optionalLeaf = (
  name: string,
  value: string | number | undefined | false,
  attributes?: Attributes,
): Content => value !== undefined && value !== false && value !== '' && leaf(name, value, attributes);

const isEmpty = (content: Content): boolean => !content || (typeof content !== 'string' && content.every(isEmpty));

/** Nothing where there is no content. */
export const optionalTag = (name: string, content: Content, attributes?: Attributes): Content =>
  !isEmpty(content) && tag(name, content, attributes);

export const xmlFile = (root: Xml, doctype = ''): Uint8Array =>
  new TextEncoder().encode(`<?xml version="1.0" encoding="UTF-8"?>\n${doctype && `${doctype}\n`}${root}\n`);

/** Gives further attributes to the first element of some markup whose name is not among `skipped`. */
export function withAttributes(content: Content, attributes: Attributes, skipped: readonly string[] = []): Xml {
  const text = joined(content, '');
  const found = [...text.matchAll(/<([a-z][\w-]*)/g)].find(([, name = '']) => !skipped.includes(name));
  if (!found) return text as Xml;
  return `${text.slice(0, found.index)}${opening(found[1] ?? '', attributes)}${text.slice(found.index + found[0].length)}` as Xml;
}
