import { parseXml } from '../../packages/formats/src/xml/parse';
import type { XmlNode } from '../../packages/formats/src/xml/node';

export function treeOf(text: string): XmlNode {
  const roots: XmlNode[] = [];
  parseXml([text], { root: (node) => void roots.push(node), take: () => false });
  return roots[0] as XmlNode;
}

export interface DeclaredAttribute {
  readonly name: string;
  readonly required: boolean;
  /** Some that it may have. */
  readonly values: readonly string[];
}

export interface DeclaredElement {
  readonly name: string;
  /** Elements of one name and type have the same content. */
  readonly type: string;
  /** It is part of the least that its parent must hold. */
  readonly required: boolean;
  content(): Content;
}

interface Content {
  readonly children: DeclaredElement[];
  readonly attributes: DeclaredAttribute[];
  /** Some texts that it may hold. */
  readonly texts: string[];
}

const NUMBERS = ['2', '1', '3', '0'];
const WORDS = ['2', 'abc'];

/** The element `name` of an XML Schema, as far as MusicXML's uses that language. */
export function declaredRoot(schemaText: string, name: string): DeclaredElement {
  const { children: definitions } = treeOf(schemaText);
  const defined = (kind: string, wanted: string | undefined): XmlNode | undefined =>
    definitions.find((each) => each.name === `xs:${kind}` && each.attributes.name === wanted);

  function valuesIn(node: XmlNode): string[] {
    const { value, base, memberTypes } = node.attributes;
    if (node.name === 'xs:enumeration') return [value ?? ''];
    const own = node.children.flatMap(valuesIn);
    return [...own, ...(memberTypes?.split(' ') ?? (base && own.length === 0 ? [base] : [])).flatMap(valuesOf)];
  }

  function valuesOf(type = ''): string[] {
    const simple = defined('simpleType', type);
    return simple ? valuesIn(simple) : /integer|decimal/i.test(type) ? NUMBERS : WORDS;
  }

  function addType(type: string | undefined, content: Content): void {
    const complex = defined('complexType', type);
    if (complex) addParts(complex, true, content);
    else if (type) content.texts.push(...valuesOf(type));
  }

  function addParts(node: XmlNode, isRequired: boolean, content: Content): void {
    node.children
      .filter((each) => each.name !== 'xs:annotation')
      .forEach((each, index) => {
        const { name: own, ref, type, base, use, minOccurs } = each.attributes;
        const required = isRequired && minOccurs !== '0' && (node.name !== 'xs:choice' || index === 0);
        if (each.name === 'xs:element') content.children.push(element(each, required));
        else if (each.name === 'xs:attribute')
          content.attributes.push({ name: own ?? ref ?? '', required: use === 'required', values: valuesOf(type) });
        else {
          addType(base, content);
          addParts((ref && defined(each.name.slice('xs:'.length), ref)) || each, required, content);
        }
      });
  }

  function element(node: XmlNode, required: boolean): DeclaredElement {
    const { name: own = '', type = '' } = node.attributes;
    const content = (): Content => {
      const found = { children: [], attributes: [], texts: [] };
      addType(type, found);
      addParts(node, true, found);
      return found;
    };
    return { name: own, type, required, content };
  }

  return element(defined('element', name) as XmlNode, true);
}
