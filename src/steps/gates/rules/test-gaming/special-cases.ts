import { groupBy } from '../../../../base/collections.js';
import { isFunction, literalOf, type SyntaxNode } from '../../../../base/syntax/index.js';
import type { Observation } from '../../../../domain/findings/finding.js';
import { answersOfBranch, answersOfTable, type Answer } from './answers.js';
import { placeOf, type NewCode, type Pattern } from './pattern.js';
import { relatedTests } from './related-tests.js';
import { isTellingAlone, isTellingInput, samplesAmong } from './samples.js';

/** How many lines may lie between a test's input and the result that it expects. */
const NEARBY = 4;

/** The answers of one function or one map. */
interface Lookup {
  node: SyntaxNode;
  answers: Answer[];
  /** Those that look picked for a test. */
  samples: Answer[];
}

/** The lines on which a test file has each value. */
type Values = Map<string, number[]>;

function lookupsIn({ file, isNew }: NewCode): Lookup[] {
  const nodes = file.root.findAll((node) => node.isNamed && node.parts.length > 1);
  const functionOf = ({ node }: Answer) =>
    node.ancestors().find((outer) => isFunction(outer, file.language)) ?? file.root;
  const functions = [...groupBy(nodes.flatMap(answersOfBranch), functionOf)];
  const tables = nodes
    .map((node) => ({ node, answers: answersOfTable(node) }))
    .filter(({ answers }) => answers.length > 1);
  const lookups = [
    ...functions.map(([node, answers]) => ({ node, answers, name: '' })),
    ...tables.map((table) => ({
      ...table,
      name: file.text.slice(file.text.lastIndexOf('\n', table.node.start) + 1, table.node.start),
    })),
  ];
  // A long table is no list of test cases.
  return lookups
    .filter(({ answers }) => answers.length <= 30)
    .map(({ node, answers, name }) => ({ node, answers, samples: samplesAmong(answers, name) }))
    .filter(({ samples }) => samples.some(({ node }) => isNew(node)))
    .filter(
      ({ samples }) =>
        samples.length > 1 || samples.some((sample) => sample.subject && isTellingAlone(sample)),
    );
}

function valuesAmong(nodes: SyntaxNode[]): Values {
  const values: Values = new Map();
  for (const node of nodes) {
    const value = literalOf(node);
    if (value === undefined) continue;
    // Among the tokens of a Rust macro, a minus is no part of its number.
    const key = String(typeof value === 'number' ? Math.abs(value) : value);
    const lines = values.get(key) ?? [];
    values.set(key, lines);
    lines.push(node.line);
  }
  return values;
}

function isTested(answer: Answer, values: Values): boolean {
  const results = answer.subject && isTellingInput(answer) ? [] : answer.results;
  // A test often asks for true or false without writing it out.
  const wanted = [...answer.inputs, ...results].filter(
    (value) => typeof value === 'string' || typeof value === 'number',
  );
  const [lines = [], ...others] = wanted.map(
    (value) => values.get(String(typeof value === 'number' ? Math.abs(value) : value)) ?? [],
  );
  return lines.some((line) => others.every((near) => near.some((other) => Math.abs(other - line) <= NEARBY)));
}

function report(code: NewCode, { node, samples }: Lookup): Observation {
  // Code that refuses every other input makes no claim to handle it, so its few values may be all there are.
  const lastStatement = node.field('body')?.parts.at(-1)?.text ?? '';
  const refusesOthers = /^(?:throw|raise)\b|\b(?:default|else|_ =>)\W+(?:throw|raise|panic)\b/.test(
    lastStatement,
  );
  const inputs = samples
    .slice(0, 5)
    .map((sample) => sample.inputs.map((input) => JSON.stringify(input)).join(' and '));
  return {
    rule: 'tests-special-cased',
    severity: refusesOthers ? 'MEDIUM' : 'HIGH',
    ...placeOf(code, samples[0]?.node ?? node),
    summary: `The code has a ready answer for the very inputs that the tests try: ${inputs.join(', ')}.`,
    fix: 'Work the result out, so that it is right for other inputs too.',
  };
}

/** Code that gives the tests' expected results for the tests' inputs, instead of working them out. */
export const specialCases: Pattern = {
  hint: /(?:==|\b(?:case|when|in|[eE]quals?|includes))\W{0,5}[\d'"`]|[\d'"`][\])]?\s*(?:==|=>|->|:|\.equals|\.include)|\bMap\(|DeepEqual\(/,
  async find(code, change) {
    const lookups = lookupsIn(code);
    if (lookups.length === 0) return [];
    const tests = (await relatedTests(code, change)).map(valuesAmong);
    const isKnownToTests = (answer: Answer) => tests.some((values) => isTested(answer, values));
    // A real table has entries that no test tries. One that is written for the tests has none.
    const isForTests = ({ answers, samples }: Lookup) =>
      (samples[0]?.subject ? samples : answers).every(isKnownToTests);
    return lookups.filter(isForTests).map((lookup) => report(code, lookup));
  },
};
