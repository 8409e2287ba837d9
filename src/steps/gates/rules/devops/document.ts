import { isAlias, isMap, isNode, isScalar, isSeq, visit, type Document, type LineCounter } from 'yaml';
import { parseYamlFile } from '../yaml-files.js';

/** A place in a YAML file. Asking for what is not there gives an empty place, so that a rule needs no guards. */
export class Place {
  private readonly node: unknown;

  constructor(
    node: unknown,
    private readonly source: { text: string; lines: LineCounter; aliases: Map<unknown, unknown> },
  ) {
    this.node = isAlias(node) ? source.aliases.get(node) : node;
  }

  private at(node: unknown): Place {
    return new Place(node, this.source);
  }

  get text(): string {
    return isScalar(this.node) && this.node.value !== null ? this.node.toString() : '';
  }

  /** The line where it starts, or where it first holds `part`. */
  line(part = ''): number {
    const [start, end] = (isNode(this.node) && this.node.range) || [0, 0];
    return this.source.lines.linePos(start + Math.max(0, this.source.text.slice(start, end).indexOf(part)))
      .line;
  }

  entries(): [string, Place][] {
    return isMap(this.node)
      ? this.node.items.map(({ key, value }) => [this.at(key).text, this.at(value)])
      : [];
  }

  items(): Place[] {
    return isSeq(this.node) ? this.node.items.map((item) => this.at(item)) : [];
  }

  /** GitHub ignores the letter case of an action's inputs. */
  get(...path: string[]): Place {
    const [name, ...rest] = path;
    if (name === undefined) return this;
    const [, value = this.at(undefined)] =
      this.entries().findLast(([key]) => key.toLowerCase() === name) ?? [];
    return value.get(...rest);
  }
}

/** What each alias stands for. The library would search the whole document again for every one. */
function aliasesIn(document: Document): Map<unknown, unknown> {
  const anchors = new Map<string, unknown>();
  const aliases = new Map<unknown, unknown>();
  visit(document, {
    Node(_, node) {
      if (isAlias(node)) aliases.set(node, anchors.get(node.source));
      else if (node.anchor) anchors.set(node.anchor, node);
    },
  });
  return aliases;
}

/** What can be read of each document, also of one with faults. */
export function readYaml(
  text: string,
): { root: Place; fault: { message: string; line: number } | undefined }[] {
  const { documents, lines } = parseYamlFile(text);
  return documents.map((document) => {
    const [error] = document.errors;
    return {
      root: new Place(document.contents, { text, lines, aliases: aliasesIn(document) }),
      fault: error && { message: error.message, line: lines.linePos(error.pos[0]).line },
    };
  });
}
