import { XMLParser, XMLValidator } from 'fast-xml-parser';

export interface XmlElement {
  /** The tag, without its namespace prefix. */
  name: string;
  attributes: Record<string, string>;
  children: XmlElement[];
  /** The element's own text and CDATA, trimmed, with entities decoded. */
  text: string;
  /** The offset of the element's `<` in the document. */
  start: number;
}

export type XmlResult = { readable: true; root: XmlElement } | { readable: false; reason: string };

/** The library's form of a node: one key for the tag or the text, and one for the attributes. */
type RawNode = Record<string | symbol, unknown>;

const ATTRIBUTES = ':@';
const TEXT = '#text';
const POSITION = XMLParser.getMetaDataSymbol() as unknown as symbol;

const parser = new XMLParser({
  preserveOrder: true,
  captureMetaData: true,
  ignoreAttributes: false,
  attributeNamePrefix: '',
  ignoreDeclaration: true,
  ignorePiTags: true,
  removeNSPrefix: true,
  parseTagValue: false,
  trimValues: false,
  htmlEntities: true,
});

/** Reads a document. Comments are dropped, and nothing outside the text is ever fetched. */
export function parseXml(text: string): XmlResult {
  const valid = XMLValidator.validate(text);
  if (valid !== true) return { readable: false, reason: `line ${valid.err.line}: ${valid.err.msg}` };
  try {
    const [root] = elementsOf(parser.parse(text) as RawNode[]);
    return root ? { readable: true, root } : { readable: false, reason: 'it has no element' };
  } catch (error) {
    return { readable: false, reason: error instanceof Error ? error.message : String(error) };
  }
}

function elementsOf(nodes: RawNode[]): XmlElement[] {
  return nodes.flatMap((node) => {
    const name = Object.keys(node).find((key) => key !== ATTRIBUTES && key !== TEXT);
    if (name === undefined) return [];
    const content = node[name] as RawNode[];
    const texts = content.map((child) => child[TEXT]).filter((text) => typeof text === 'string');
    return {
      name,
      attributes: (node[ATTRIBUTES] ?? {}) as Record<string, string>,
      children: elementsOf(content),
      text: texts.join('').trim(),
      start: (node[POSITION] as { startIndex: number }).startIndex,
    };
  });
}

/** The first child of that name. */
export function childOf(element: XmlElement | undefined, name: string): XmlElement | undefined {
  return element?.children.find((child) => child.name === name);
}

/** The element itself and all below it that have the name, in the order of the document. */
export function elementsNamed(element: XmlElement, name: string): XmlElement[] {
  const below = element.children.flatMap((child) => elementsNamed(child, name));
  return element.name === name ? [element, ...below] : below;
}
