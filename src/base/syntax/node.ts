/**
 * A node of a syntax tree, copied out of tree-sitter so that nobody has to free it.
 * Types and field names are those of the language's tree-sitter grammar.
 */
export class SyntaxNode {
  /** Every child, punctuation and comments included. */
  readonly children: SyntaxNode[] = [];
  /** The line on which the node ends, counted from 1. */
  endLine: number;
  private knownParts: SyntaxNode[] | undefined;

  constructor(
    private readonly source: string,
    readonly parent: SyntaxNode | undefined,
    readonly type: string,
    /** False for keywords and punctuation. */
    readonly isNamed: boolean,
    /** The name under which the parent holds this node, such as `body`. */
    readonly fieldName: string | undefined,
    /** Offsets into the text, as `String.slice` takes them. */
    readonly start: number,
    readonly end: number,
    /** The line on which the node starts, counted from 1. */
    readonly line: number,
  ) {
    this.endLine = line;
  }

  get text(): string {
    return this.source.slice(this.start, this.end);
  }

  get isComment(): boolean {
    return this.type.endsWith('comment');
  }

  /** The children without keywords, punctuation and comments. */
  get parts(): SyntaxNode[] {
    return (this.knownParts ??= this.children.filter((child) => child.isNamed && !child.isComment));
  }

  field(name: string): SyntaxNode | undefined {
    return this.children.find((child) => child.fieldName === name);
  }

  fields(name: string): SyntaxNode[] {
    return this.children.filter((child) => child.fieldName === name);
  }

  /** The parent, its parent and so on, up to the root. */
  ancestors(): SyntaxNode[] {
    const found: SyntaxNode[] = [];
    for (let node = this.parent; node; node = node.parent) found.push(node);
    return found;
  }

  /** This node and all below it that match, in the order of the text. */
  findAll(matches: (node: SyntaxNode) => boolean): SyntaxNode[] {
    const found: SyntaxNode[] = [];
    const pending: SyntaxNode[] = [this];
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (matches(node)) found.push(node);
      for (let index = node.children.length - 1; index >= 0; index--) {
        pending.push(node.children[index] as SyntaxNode);
      }
    }
    return found;
  }

  contains(other: SyntaxNode): boolean {
    return this.start <= other.start && other.end <= this.end;
  }
}

/** A set of node types, written as words. The grammars name the same construct in different ways. */
export function nodeTypes(names: string): ReadonlySet<string> {
  return new Set(names.trim().split(/\s+/));
}
