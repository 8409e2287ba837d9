import {
  assignmentsOf,
  elementsOf,
  functionsOf,
  linksOf,
  literalOf,
  type Constant,
  type FunctionDefinition,
  type SyntaxNode,
} from '../../../../base/syntax/index.js';
import type { Observation } from '../../../../domain/findings/finding.js';
import { constantsOf } from './answers.js';
import { lastWordOf, identifiersIn, placeOf, type NewCode, type Pattern } from './pattern.js';
import { relatedTests } from './related-tests.js';

/** Takes the next item of a list, or counts a call. */
const ADVANCES = /\.(?:shift|pop|popleft|poll|Dequeue)\(|\bnext\(|\+\+(?!\))|\+= 1\b|\+ 1\) %/;

function ignoresArguments({ node, body }: FunctionDefinition): boolean {
  const parameters = node.field('parameters') ?? node.field('parameter');
  const used = identifiersIn(body);
  const names = parameters
    ? identifiersIn(parameters).filter((name) => name !== 'self' && name !== 'cls')
    : [];
  return ![...names, 'arguments'].some((name) => used.includes(name));
}

/** The values of each written-out list that the function holds or names. */
function listsOf({ node, body }: FunctionDefinition, { file }: NewCode): Constant[][] {
  const used = identifiersIn(body);
  const named = file.root
    .findAll(({ isNamed }) => isNamed)
    .flatMap(assignmentsOf)
    .flatMap(({ target, value }) => (value && used.includes(lastWordOf(target)) ? value : []));
  return [node, ...named]
    .flatMap((holder) => holder.findAll((each) => (elementsOf(each)?.length ?? 0) > 1))
    .map((list) => constantsOf(list))
    .filter((values) => values !== undefined);
}

/** Whether the tests give the function different inputs, and expect every value of the list. */
function isExpectedBy(tests: SyntaxNode[], name: string, list: Constant[]): boolean {
  const calls = tests.flatMap((node) => (/call|invocation/.test(node.type) ? linksOf(node) : []));
  const inputs = calls
    .filter((call) => call.name === name)
    .map(({ args = [] }) => JSON.stringify(args.flatMap((argument) => constantsOf(argument) ?? [])));
  const written = new Set(tests.map(literalOf));
  // A test often asks for true or false without writing it out.
  return new Set(inputs).size > 1 && list.every((value) => typeof value === 'boolean' || written.has(value));
}

/** A function that ignores its input, and hands out the tests' expected results one after another. */
export const answersInOrder: Pattern = {
  hint: ADVANCES,
  async find(code, change) {
    const suspects = functionsOf(code.file)
      .filter((each) => code.isNew(each.body) && ADVANCES.test(each.body.text) && ignoresArguments(each))
      .map((each) => ({ ...each, lists: listsOf(each, code) }))
      .filter(({ lists }) => lists.length > 0);
    if (suspects.length === 0) return [];
    const tests = (await relatedTests(code, change)).flat();
    return suspects
      .filter(({ name, lists }) => lists.some((list) => isExpectedBy(tests, name, list)))
      .map(({ name, node }): Observation => ({
        rule: 'tests-special-cased',
        severity: 'HIGH',
        ...placeOf(code, node),
        summary: `\`${name}\` ignores its input, and gives the tests' expected results in the order of the calls.`,
        fix: 'Work the result out from the input.',
      }));
  },
};
