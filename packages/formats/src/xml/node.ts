/** An XML element. One that has children keeps no text. */
export interface XmlNode {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: readonly XmlNode[];
  readonly text: string;
  /** Whether a reader has asked for it, and for which of its attributes. The functions here note both. */
  isRead?: boolean;
  readAttributes?: string[];
}

/** Not frozen: loops that meet frozen and ordinary arrays alike run much slower. */
export const NO_NODES: readonly XmlNode[] = [];

/** The name of a run of words among the children of a rich text. */
export const TEXT_RUN = '#text';

type Maybe = XmlNode | undefined;

/** Notes that an element is understood. Needed only for one that was found by going through `children`. */
export function markRead(node: XmlNode): XmlNode {
  node.isRead = true;
  return node;
}

export function child(node: Maybe, name: string): Maybe {
  if (node) for (const each of node.children) if (each.name === name) return markRead(each);
  return undefined;
}

export const childrenNamed = (node: Maybe, name: string): readonly XmlNode[] =>
  node && child(node, name) ? node.children.filter((each) => each.name === name).map(markRead) : NO_NODES;

/** An attribute without the spaces around it. An empty one counts as absent. */
export function attribute(node: Maybe, name: string): string | undefined {
  const value = node?.attributes[name];
  if (!node || value === undefined) return undefined;
  (node.readAttributes ??= []).push(name);
  return value.trim() || undefined;
}

/** The text of a child without the spaces around it. An empty one counts as absent. */
export const textOf = (node: Maybe, name: string): string | undefined => child(node, name)?.text.trim() || undefined;

/** A finite number, also with the decimal comma that some programs write in some countries. */
export function numberFrom(text: string | undefined): number | undefined {
  if (!text?.trim()) return undefined;
  const value = Number(text.includes(',') ? text.replace(',', '.') : text);
  return Number.isFinite(value) ? value + 0 : undefined;
}

export const numberOf = (node: Maybe, name: string): number | undefined => numberFrom(child(node, name)?.text);

/** The value if it is a whole number in the range, both ends included. */
export const integerIn = (value: number | undefined, least: number, most: number): number | undefined =>
  value !== undefined && Number.isInteger(value) && value >= least && value <= most ? value : undefined;

/** The value if it is one of the choices. */
export const oneOf = <T extends string>(value: string | undefined, choices: readonly T[]): T | undefined =>
  choices.find((choice) => choice === value);
