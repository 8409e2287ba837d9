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
import { anyOf } from '../../../../base/text/patterns.js';
import type { Observation } from '../../../../domain/findings/finding.js';
import { constantsOf, onlyResultOf } from './answers.js';
import { lastWordOf, identifiersIn, placeOf, type NewCode, type Pattern } from './pattern.js';
import { relatedTests } from './related-tests.js';

/** Takes the next item of a list, or counts a call. */
const ADVANCES = /\.(?:shift|pop|popleft|poll|Dequeue)\(|\bnext\(|\+\+(?!\))|\+= 1\b|\+ 1\) %/;

const RETURNS_CONSTANT =
  /(?:\breturn|=>)\s*(?:-?\d[\d_.]*\W*$|['"[{])|^\s+(?:-?\d[\d_.]*|".*"\.(?:into|to_\w+)\(\))$/;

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

/** The one value of a plain function that takes arguments and only returns that. A method may be an override. */
function fixedResultOf({ node, body, owner, isLocal }: FunctionDefinition): Constant[][] {
  const parameters = node.field('parameters') ?? node.field('parameter');
  const values =
    !owner && !isLocal && parameters && /\w/.test(parameters.text) && constantsOf(onlyResultOf(body));
  return values && (values.length > 1 || values.some((value) => value && value !== true)) ? [values] : [];
}

/** Whether the tests give the function so many different inputs, and expect every value of the list. */
function isExpectedBy(tests: SyntaxNode[], name: string, list: Constant[], leastInputs: number): boolean {
  const calls = tests.flatMap((node) => (/call|invocation/.test(node.type) ? linksOf(node) : []));
  const inputs = calls
    .filter((call) => call.name === name)
    .map(({ args = [] }) => JSON.stringify(args.flatMap((argument) => constantsOf(argument) ?? [])));
  // In a Rust macro, a call is only a name before brackets.
  for (const { type, text, parent, end } of tests) {
    const isInMacro = type === 'identifier' && text === name && parent?.type === 'token_tree';
    if (isInMacro) inputs.push(parent.parts.find(({ start }) => start === end)?.text ?? '');
  }
  const written = new Set(tests.map(literalOf));
  // A test often asks for true, false or an empty value without writing it out.
  return (
    new Set(inputs).size >= leastInputs &&
    list.every((value) => !value || value === true || written.has(value))
  );
}

/** A function that ignores its input, and hands out the tests' expected results: always the same, or one after another. */
export const ignoresInput: Pattern = {
  hint: anyOf([ADVANCES, RETURNS_CONSTANT]),
  async find(code, change) {
    const suspects = functionsOf(code.file)
      .filter((each) => code.isNew(each.body) && ignoresArguments(each))
      .map((each) => ({ ...each, advances: ADVANCES.test(each.body.text) }))
      .map((each) => ({ ...each, lists: each.advances ? listsOf(each, code) : fixedResultOf(each) }))
      .filter(({ lists }) => lists.length > 0);
    if (suspects.length === 0) return [];
    const tests = (await relatedTests(code, change)).flat();
    return suspects
      .filter(({ name, lists, advances }) =>
        lists.some((list) => isExpectedBy(tests, name, list, advances ? 2 : 1)),
      )
      .map(({ name, node }): Observation => ({
        rule: 'tests-special-cased',
        severity: 'HIGH',
        ...placeOf(code, node),
        summary: `\`${name}\` ignores its input, and gives the results that the tests expect.`,
        fix: 'Work the result out from the input.',
      }));
  },
};
