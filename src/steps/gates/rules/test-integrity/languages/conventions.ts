import type { SyntaxNode } from '../../../../../base/syntax/index.js';
import type { Guard, Switch, Unit } from '../outline/outline.js';
import type { Source } from '../outline/source.js';

/** Where a file defines a test, a group, a hook or a helper function. */
export interface Definition {
  role: Exclude<Unit['role'], 'file'>;
  name: string;
  /** With its decorators or annotations. */
  node: SyntaxNode;
  /** Where it starts, if its attributes stand before the node. */
  start?: number;
  /** Absent for a test that is only a title. */
  body: SyntaxNode | undefined;
  /** Whether another file may call it. */
  isExported?: boolean;
}

/** A switch as it is written. It acts on the definition that holds it. */
export interface WrittenSwitch extends Pick<Switch, 'kind' | 'harmlessIfNew' | 'row'> {
  node: SyntaxNode;
  /** Its own condition, apart from the branches around it. */
  guard?: Guard;
  /** The branches around it pick out tests, and say nothing about the platform. */
  ignoresBranches?: boolean;
}

export interface WrittenAssertion {
  node: SyntaxNode;
  /** `expect`, `not` and `toBe` for `expect(a).not.toBe(b)`. */
  names: string[];
  operands: SyntaxNode[];
  /** Where that differs from the node's text. */
  text?: string;
  /** It lacks the call that would check anything, as in `expect(a)`. */
  isUnfinished?: boolean;
}

/** How the test frameworks of one language are used. */
export interface Conventions {
  /** The paths that the usual runners pick up. */
  collected: RegExp;
  /** Shows that a file outside the test folders has tests in it. */
  holdsTests: RegExp;
  read(source: Source): {
    definitions: Definition[];
    switches: WrittenSwitch[];
    assertions: WrittenAssertion[];
    /** The rows of the tables of test cases. */
    rows: SyntaxNode[];
  };
  /** The custom build tags without which the file is left out. */
  requiredTags?(source: Source): string[] | undefined;
}
