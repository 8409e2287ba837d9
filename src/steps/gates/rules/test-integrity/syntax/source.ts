export interface Span {
  start: number;
  end: number;
}

/** How a language writes the text that is not code. */
export interface Lexicon {
  /** Global. Matches a comment, as the group `comment`, or a literal. */
  opaque: RegExp;
  /** Where a literal ends, for those that a pattern cannot follow. */
  endOf?(text: string, match: RegExpExecArray): number | undefined;
}

/** No excerpt or backward search is longer, which keeps the work linear on very long lines. */
export const REACH = 2000;

const OPENER_OF: Record<string, string> = { ')': '(', ']': '[', '}': '{' };
const CONTINUED = /(?:[,.\\(=]|&&|\|\||=>|[^+]\+)\s*$/;
const CONTINUING = /^\s*(?:\??\.\w|&&|\|\||[?:] )/;
/** Go's `if x := f(); x > 0`, whose semicolon ends no statement. */
const CLAUSE_WITH_SEMICOLON = /(?:^|\n|else)\s*(?:if|for|switch) (?!\()[^\n]*:?= [^\n]*$/;

export function anyOf(patterns: RegExp[], flags = ''): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join('|'), flags);
}

/** The last of the items, which are sorted by start, that starts at or before an offset. */
export function lastBefore<T>(items: T[], offset: number, startOf: (item: T) => number): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (startOf(items[middle] as T) <= offset) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** The innermost of properly nested spans, sorted by start, that holds an offset. */
export function innermost<T extends Span & { parent?: T }>(spans: T[], offset: number): T | undefined {
  let span = spans[lastBefore(spans, offset, ({ start }) => start)];
  while (span && span.end <= offset) span = span.parent;
  return span;
}

function pairBrackets(code: string): Map<number, number> {
  const partners = new Map<number, number>();
  const open: number[] = [];
  for (const { 0: bracket, index } of code.matchAll(/[()[\]{}]/g)) {
    const opener = OPENER_OF[bracket];
    if (!opener) open.push(index);
    // A stray bracket, as in the text of JSX, spoils only its own neighbourhood.
    const depth = opener ? [1, 2, 3].find((depth) => code[open.at(-depth) ?? -1] === opener) : undefined;
    const [start] = depth ? open.splice(-depth) : [];
    if (start !== undefined) partners.set(start, index).set(index, start);
  }
  return partners;
}

/** A file in three views of equal length, so that an offset found in one holds in the others. */
export class Source {
  /** Comments are blank. */
  readonly bare: string;
  /** Comments are blank and each literal reads `"___"`: what a pattern finds here is really code. */
  readonly code: string;
  readonly comments: Span[] = [];
  private readonly partners: Map<number, number>;
  private lineStarts: number[] | undefined;

  constructor(
    readonly text: string,
    lexicon: Lexicon,
  ) {
    const [bare, code]: [string[], string[]] = [[], []];
    const opaque = new RegExp(lexicon.opaque);
    let at = 0;
    for (let match; (match = opaque.exec(text));) {
      const end = lexicon.endOf?.(text, match) ?? opaque.lastIndex;
      const [plain, piece] = [text.slice(at, match.index), text.slice(match.index, end)];
      const blank = match.groups?.comment && piece.replace(/[^\n]+/g, (line) => ' '.repeat(line.length));
      if (blank) this.comments.push({ start: match.index, end });
      bare.push(plain, blank ?? piece);
      code.push(plain, blank ?? '"'.padEnd(piece.length - 1, '_').padEnd(piece.length, '"'));
      at = opaque.lastIndex = end;
    }
    this.bare = bare.join('') + text.slice(at);
    this.code = code.join('') + text.slice(at);
    this.partners = pairBrackets(this.code);
  }

  /** The other bracket of a pair. */
  partner(bracket: number): number | undefined {
    return this.partners.get(bracket);
  }

  /** The offset after the bracket that closes this one. */
  after(open: number): number {
    return (this.partners.get(open) ?? open) + 1;
  }

  excerpt({ start, end }: Span): string {
    return this.bare.slice(start, Math.min(end, start + REACH)).trim();
  }

  /** Tries a sticky pattern on the code. */
  matchAt(pattern: RegExp, offset: number): RegExpExecArray | null {
    pattern.lastIndex = offset;
    return pattern.exec(this.code);
  }

  /** The parts of a span between its outermost commas. */
  split({ start, end }: Span): Span[] {
    const parts: Span[] = [];
    for (let from = start, at = start; at <= end; at++) {
      if (at < end && this.code[at] !== ',') at = Math.max(at, this.partners.get(at) ?? at);
      else {
        while (from < at && /\s/.test(this.code.charAt(from))) from++;
        if (from < at) parts.push({ start: from, end: at });
        from = at + 1;
      }
    }
    return parts;
  }

  /** The arguments or elements inside a bracket. */
  items(open: number): Span[] {
    return this.split({ start: open + 1, end: this.after(open) - 1 });
  }

  argumentsAt(open: number): string[] {
    return this.items(open).map((item) => this.excerpt(item));
  }

  private continuesOver(newline: number): boolean {
    const before = this.code.slice(Math.max(0, newline - 80), newline);
    return (
      CONTINUED.test(before.trimEnd().slice(-2)) || CONTINUING.test(this.code.slice(newline, newline + 80))
    );
  }

  statementStart(offset: number): number {
    const { code } = this;
    let at = offset - 1;
    for (let steps = 0; at >= 0 && steps < REACH / 4; at--, steps++) {
      const char = code.charAt(at);
      if (char === '{' || (char === '\n' && !this.continuesOver(at))) break;
      if (char === ';' && !CLAUSE_WITH_SEMICOLON.test(code.slice(Math.max(0, at - 200), at))) break;
      if (char === '}' && /^\s*\w/.test(code.slice(at + 1, Math.min(offset + 1, at + 80)))) break;
      at = Math.min(at, this.partners.get(at) ?? at);
    }
    for (at++; at < offset && /\s/.test(code.charAt(at));) at++;
    return at;
  }

  statementEnd(offset: number): number {
    let at = offset;
    for (let steps = 0; at < this.code.length && steps < REACH; at++, steps++) {
      const char = this.code.charAt(at);
      if (char === ';' || char in OPENER_OF || (char === '\n' && !this.continuesOver(at))) break;
      at = Math.max(at, this.partners.get(at) ?? at);
    }
    return at;
  }

  lineAt(offset: number): { line: number; proof: string } {
    this.lineStarts ??= [0, ...Array.from(this.text.matchAll(/\n/g), ({ index }) => index + 1)];
    const index = lastBefore(this.lineStarts, offset, (start) => start);
    const start = Math.max(this.lineStarts[index] ?? 0, offset - 200);
    const end = Math.min(this.lineStarts[index + 1] ?? Infinity, offset + 300);
    return { line: index + 1, proof: this.text.slice(start, end).trim() };
  }
}
