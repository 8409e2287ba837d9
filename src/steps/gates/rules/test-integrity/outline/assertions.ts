import {
  assignmentsOf,
  literalOf,
  operationOf,
  type Assignment,
  type SyntaxNode,
} from '../../../../../base/syntax/index.js';
import type { WrittenAssertion } from '../languages/conventions.js';
import { normalise } from '../words.js';
import { whyDisabled } from './disabled.js';
import { pathUp, type Branch, type Flow } from './flow.js';
import type { Assertion, Strength } from './outline.js';
import type { Source } from './source.js';
import { strengthOf } from './strength.js';
import { isComparison, truthOf, type Known } from './truth.js';

const ERROR_CHECK = /\b\w*[eE]rr\w* != nil$|^(?:catch|except|rescue)\b/;
const TAKES_CONDITION = /^(?:assert|ok|assertTrue|True|IsTrue)$/;

/** What an assertion says, apart from where it stands. */
interface Meaning {
  text: string;
  operands: SyntaxNode[];
  strength: Strength;
}

/** The assignment that a statement consists of. */
function assignmentIn(statement: SyntaxNode | undefined, depth = 0): Assignment | undefined {
  if (!statement || depth > 2) return undefined;
  const isWrapper = /_(?:declaration|statement)$/.test(statement.type);
  return (
    assignmentsOf(statement)[0] ?? (isWrapper ? assignmentIn(statement.parts.at(-1), depth + 1) : undefined)
  );
}

/** What the plain assignments just above a node set, as in `expected = actual`. */
function assignedAbove(node: SyntaxNode): Known {
  const statement = pathUp(node).find(({ parent }) => /block|body|list$|^compound/.test(parent?.type ?? ''));
  const siblings = statement?.parent?.parts ?? [];
  const values = new Map<string, SyntaxNode>();
  // Looking for a statement's place in a very long block would make the work quadratic.
  const place = statement && siblings.length < 500 ? siblings.indexOf(statement) : 0;
  for (const above of siblings.slice(Math.max(0, place - 5), place).reverse()) {
    const { target, value } = assignmentIn(above) ?? {};
    if (!target || !value) break;
    if (!values.has(target.text)) values.set(target.text, value);
  }
  return { valueOfName: (name) => values.get(name.text) };
}

function sidesOf(condition: SyntaxNode): SyntaxNode[] {
  const operation = operationOf(condition);
  const compares = operation?.right && (isComparison(operation.operator) || operation.operator === 'in');
  return compares && operation.right ? [operation.left, operation.right] : [condition];
}

/** In `if got != want { t.Error(…) }` the condition is the assertion, and the message is not. */
function meaningOfBranch({ condition, test, negated }: Branch): Meaning {
  const initializer = test?.parent?.field('initializer');
  const text = initializer ? `${initializer.text}; ${condition}` : condition;
  const neverFails = test && truthOf(test, assignedAbove(test)) === Boolean(negated);
  const checksError = ERROR_CHECK.test(condition) && !condition.includes('==');
  const isPartial = /\.Contains\(/.test(condition);
  const strength = neverFails ? 'trivial' : checksError ? 'incidental' : isPartial ? 'partial' : 'exact';
  return { text, operands: test ? sidesOf(test) : [], strength };
}

export class AssertionReader {
  constructor(
    private readonly source: Source,
    private readonly flow: Flow,
  ) {}

  /** `body` is that of the test, hook or function that holds the assertion. */
  read(written: WrittenAssertion, body: SyntaxNode | undefined): Assertion {
    const { node, names, text = this.source.excerpt(node) } = written;
    const strength = strengthOf(written, assignedAbove(node));
    const [branch] = strength === 'failure' ? this.flow.branches(node, body) : [];
    const [first] = written.operands;
    const takesCondition = first && TAKES_CONDITION.test(names.at(-1) ?? '');
    const operands = takesCondition ? sidesOf(first) : written.operands.slice(0, 2);
    const meaning = branch ? meaningOfBranch(branch) : { text, operands, strength };
    return { ...this.place('assertion', node, body, meaning), failsIfReached: strength === 'failure' };
  }

  /** A row of a table or a call of a helper, which is taken to check an exact value. */
  readStandIn(form: Assertion['form'], node: SyntaxNode, body: SyntaxNode | undefined): Assertion {
    return this.place(form, node, body, { text: this.source.excerpt(node), operands: [], strength: 'exact' });
  }

  private place(
    form: Assertion['form'],
    node: SyntaxNode,
    body: SyntaxNode | undefined,
    meaning: Meaning,
  ): Assertion {
    const { text, operands, strength } = meaning;
    const reason = whyDisabled(node, body, this.source, this.flow);
    const values = operands.map(literalOf);
    const subjects = operands.filter((_, index) => values[index] === undefined);
    const guards = [...this.flow.branches(node, body), ...this.flow.earlyExits(node, body)];
    return {
      form,
      start: node.start,
      text,
      key: normalise(text),
      subjects: subjects.map((subject) => normalise(subject.text.slice(0, 2000))),
      hasExpectedValue:
        values.length > 1 && !values.some((value) => value === null || typeof value === 'boolean'),
      strength,
      // `try { act(); fail(); } catch {}` is an old way to ask for an error.
      disabled: strength === 'failure' && reason === 'swallowed' ? undefined : reason,
      guards: guards.map(({ condition, truth, inCi }) => ({ condition, truth, inCi })),
    };
  }
}
