import { isAlias, isMap, isNode, isScalar, isSeq, LineCounter, type Document } from 'yaml';
import { yamlDocuments } from '../../../../base/yaml/parsing.js';

/** A place in a YAML file. Asking for what is not there gives an empty place, so that a rule needs no guards. */
export class Place {
  private readonly node: unknown;

  constructor(
    node: unknown,
    private readonly document: Document,
    private readonly source: { text: string; lines: LineCounter },
  ) {
    this.node = isAlias(node) ? node.resolve(document) : node;
  }

  private at(node: unknown): Place {
    return new Place(node, this.document, this.source);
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

/** What can be read of each document, also of one with faults. */
export function readYaml(
  text: string,
): { root: Place; fault: { message: string; line: number } | undefined }[] {
  const lines = new LineCounter();
  return yamlDocuments(text, { lineCounter: lines, uniqueKeys: false, prettyErrors: false }).map(
    (document) => {
      const [error] = document.errors;
      return {
        root: new Place(document.contents, document, { text, lines }),
        fault: error && { message: error.message, line: lines.linePos(error.pos[0]).line },
      };
    },
  );
}
