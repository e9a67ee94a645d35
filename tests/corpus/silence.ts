import { readFileSync } from 'node:fs';
import { FormatError, readScore, type Warning } from '@tutti/formats';
import { IGNORED } from '../../packages/formats/src/musicxml/read/ignored';
import type { XmlNode } from '../../packages/formats/src/xml/node';
import { block, leaf, type Xml } from '../../packages/formats/src/xml/write';
import { cannot, findBeside, NOTHING_TO_SAY, type Check, type CorpusSet } from './check';
import { RARE_NOTATION } from './rare-notation';
import { declaredRoot, treeOf, type DeclaredAttribute, type DeclaredElement } from './xsd';

/** In bytes. Larger files are slow to read again and again. */
const LARGEST_HOST = 40_000;
/** About half the number of places that a thing is tried in, of those that have it and of those that do not. */
const MOST_TRIES = 8;

/** An element in a file, and the way to make that file with another in its place. */
interface Site {
  readonly node: XmlNode;
  readonly file: (replacement: XmlNode) => XmlNode;
}

type Fate = 'kept' | 'warned of' | 'ignored' | 'lost';

const markup = ({ name, attributes, children, text }: XmlNode): Xml =>
  children.length > 0 ? block(name, children.map(markup), attributes) : leaf(name, text, attributes);

function outcomeOf(file: XmlNode): { score: string; warnings: readonly Warning[] } {
  try {
    // A file's breaks are offered to the user, who may keep them.
    const { score, warnings } = readScore(new TextEncoder().encode(markup(file)), { keepBreaks: true });
    return { score: JSON.stringify(score), warnings };
  } catch (error) {
    if (error instanceof FormatError) return { score: error.message, warnings: [] };
    throw error;
  }
}

/** The first few, and some from all over the rest. */
const someOf = (sites: readonly Site[]): Site[] =>
  sites.filter((_, index) => index < MOST_TRIES || index % Math.ceil(sites.length / MOST_TRIES) === 0);

/** A thing is kept if it changes the score somewhere without a warning. `vary` gives an element without it, and then with it. */
function fateOf(sites: readonly Site[], has: (node: XmlNode) => boolean, vary: (node: XmlNode) => XmlNode[]): Fate {
  let fate: Fate = 'lost';
  for (const present of [true, false]) {
    for (const { node, file } of someOf(sites.filter((site) => has(site.node) === present))) {
      const [without = node, ...variants] = vary(node);
      const before = outcomeOf(file(without));
      const isNew = ({ message, count }: Warning): boolean =>
        count > (before.warnings.find((each) => each.message === message)?.count ?? 0);
      for (const variant of present ? [node, ...variants] : variants) {
        const { score, warnings } = outcomeOf(file(variant));
        if (warnings.some(isNew)) fate = 'warned of';
        else if (score !== before.score) return 'kept';
      }
      if (fate !== 'lost' && !present) break;
    }
  }
  return fate;
}

/** The least that the schema allows, with each of its texts and each of its types. */
function samplesOf({ name, content }: DeclaredElement): XmlNode[] {
  const { children, attributes, texts } = content();
  const required = attributes.filter((each) => each.required);
  const least = {
    name,
    text: texts[0] ?? '',
    attributes: Object.fromEntries(required.map((each) => [each.name, each.values[0] ?? ''])),
    children: children.filter((each) => each.required).flatMap((each) => samplesOf(each).slice(0, 1)),
  };
  const optional = least.children.length > 0 ? [] : children.slice(0, 1).flatMap(samplesOf).slice(0, 1);
  return [
    least,
    ...optional.map((each) => ({ ...least, children: [each] })),
    ...texts.slice(1, 4).map((text) => ({ ...least, text })),
  ];
}

const sitesIn = ({ node, file }: Site, name: string): Site[] =>
  node.children.flatMap((child, index) =>
    child.name === name
      ? { node: child, file: (other: XmlNode) => file({ ...node, children: node.children.with(index, other) }) }
      : [],
  );

function fateOfAttribute({ name, values }: DeclaredAttribute, sites: readonly Site[]): Fate {
  return fateOf(
    sites,
    (node) => name in node.attributes,
    (node) => {
      const { [name]: _, ...others } = node.attributes;
      return [others, ...values.map((value) => ({ ...others, [name]: value }))].map((attributes) => ({
        ...node,
        attributes,
      }));
    },
  );
}

const withOnly = (node: XmlNode, name: string, added: readonly XmlNode[]): XmlNode => ({
  ...node,
  children: [...node.children.filter((each) => each.name !== name), ...added],
});

/** Tries each attribute and child of an element, and goes on into the children that are kept. */
function survey(element: DeclaredElement, sites: readonly Site[], fates: Map<string, Fate>): void {
  const { attributes, children } = element.content();
  for (const attribute of attributes) {
    const path = `${element.name}@${attribute.name}`;
    if (fates.get(path) === 'kept') continue;
    fates.set(
      path,
      IGNORED.has(path) || IGNORED.has(`@${attribute.name}`) ? 'ignored' : fateOfAttribute(attribute, sites),
    );
  }
  for (const child of children) {
    const { name } = child;
    const path = `${element.name}/${name}`;
    if (fates.has(path)) continue;
    const samples = samplesOf(child);
    const has = (node: XmlNode): boolean => node.children.some((each) => each.name === name);
    const vary = (node: XmlNode): XmlNode[] =>
      [[], ...samples.map((each) => [each])].map((added) => withOnly(node, name, added));
    fates.set(path, IGNORED.has(path) || IGNORED.has(name) ? 'ignored' : fateOf(sites, has, vary));
    if (fates.get(path) !== 'kept') continue;
    const real = sites.flatMap((site) => sitesIn(site, name));
    const made = sites.flatMap(({ node, file }) =>
      sitesIn({ node: withOnly(node, name, samples.slice(0, 2)), file }, name),
    );
    survey(child, real.length > 0 ? real : made, fates);
  }
}

const hostOf = (text: string): Site => ({ node: treeOf(text), file: (root) => root });

/**
 * Nothing changes in silence. Each element and attribute of the schema is put into, taken out of and varied in the files
 * of the test suite. That must change the score or its warnings, unless the thing is on the reader's list of ignored ones.
 */
export function silenceCheck(set: CorpusSet): Check {
  const hosts: Site[] = [];
  return {
    file({ name, bytes }) {
      if (set.name !== 'testsuite' || !/\.(xml|musicxml)$/.test(name) || bytes.length > LARGEST_HOST) return;
      const text = new TextDecoder().decode(bytes);
      if (text.includes('<score-partwise')) hosts.push(hostOf(text));
    },
    verdict() {
      if (hosts.length === 0) return NOTHING_TO_SAY;
      const schema = findBeside(set, 'schema/musicxml.xsd');
      if (!schema) return cannot('go through the schema: there is no schema/musicxml.xsd in or above the corpus');
      const fates = new Map<string, Fate>();
      survey(declaredRoot(readFileSync(schema, 'utf8'), 'score-partwise'), [hostOf(RARE_NOTATION), ...hosts], fates);
      const having = (fate: Fate): string[] => [...fates.keys()].filter((path) => fates.get(path) === fate);
      const counts = (['kept', 'warned of', 'ignored'] as const).map((fate) => `${having(fate).length} ${fate}`);
      return {
        lines: [`${fates.size} elements and attributes of the schema: ${counts.join(', ')}`],
        failures: having('lost').map((path) => `${path} is lost in silence.`),
      };
    },
  };
}
