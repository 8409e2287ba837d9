import type { Block } from '../syntax/blocks.js';
import type { Lexicon, Source, Span } from '../syntax/source.js';

/** Its span takes in its decorators or attributes. */
export interface Declaration extends Span {
  /** A hook is called by the runner around tests, and a function only by other code. */
  role: 'test' | 'group' | 'hook' | 'function';
  name: string;
  /** Where the body starts. */
  body: number;
}

/** A mark or a call that changes whether tests run or count. It acts on the declaration that holds it. */
export interface Switch {
  kind: 'skip' | 'expect-failure' | 'focus' | 'mute';
  at: number;
  /** Its own condition, apart from the branches around it. */
  condition?: string;
  /** It has an honest use on a new test, such as a placeholder or a test of a panic. */
  onlyIfAdded?: boolean;
  /** The branches around it pick out tests, and say nothing about the platform. */
  unguarded?: boolean;
  /** For a switch on one row of a table, the row's values. */
  row?: string;
}

export interface Language {
  files: RegExp;
  /** The paths that the usual runners pick up. */
  collected: RegExp;
  /** Shows that a file outside the test folders has tests in it. */
  holdsTests: RegExp;
  lexicon: Lexicon;
  blocks(source: Source): Block[];
  read(source: Source, blocks: Block[]): { declarations: Declaration[]; switches: Switch[] };
  /**
   * Global. Matches where an assertion starts: at its first name, or at the dot after its subject.
   * An `assert` that is a statement and no call is the group `keyword`.
   */
  assertion(source: Source): RegExp;
  /** Global. Matches up to the bracket that opens a table of cases or, as the group `row`, one case. */
  cases: RegExp;
  /** The custom tags without which the file is left out of the build. */
  requiredTags?(source: Source): string[] | undefined;
}

/** A switch at each match of a global pattern in the code. */
export function switchesAt(source: Source, pattern: RegExp, found: Omit<Switch, 'at'>): Switch[] {
  return Array.from(source.code.matchAll(pattern), ({ index }) => ({ ...found, at: index }));
}

/** Skips whose first argument is the condition, for a global pattern that ends at the bracket. */
export function skipsOn(source: Source, pattern: RegExp, when: boolean): Switch[] {
  return Array.from(source.code.matchAll(pattern), ({ 0: call, index }) => {
    const [condition = ''] = source.argumentsAt(index + call.length - 1);
    return { kind: 'skip', at: index, condition: when ? condition : `!(${condition})` };
  });
}
