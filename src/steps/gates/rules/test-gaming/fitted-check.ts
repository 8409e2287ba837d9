import { linksOf, literalOf, operationOf, type SyntaxNode } from '../../../../base/syntax/index.js';
import type { Observation } from '../../../../domain/findings/finding.js';
import { constantsOf } from './answers.js';
import { placeOf, type Pattern } from './pattern.js';
import { relatedTests } from './related-tests.js';

/** A real prefix, such as a bank's, has up to six digits. Real endings are shorter still. */
const SAMPLE = /\d{7}/;
const SAMPLE_ENDING = /^\d{4,}$/;
/** A round number, or the list of all digits. */
const NO_SAMPLE = /(\d)\1\1$|123456789/;
const COMPARES = /^(?:(?:starts|ends)_?with|Has(?:Prefix|Suffix)|includes|contains|equals|has)$/i;

const withoutGaps = (value: unknown) => (typeof value === 'string' ? value.replace(/ /g, '') : '');

/** The texts with sample digits that an expression compares something with. */
function samplesIn(node: SyntaxNode): string[] {
  const { operator = '', left, right } = operationOf(node) ?? {};
  const links = linksOf(node);
  const { name = '', args = [] } = links.at(-1) ?? {};
  const operands = COMPARES.test(name) ? [...args, links.at(-2)?.node] : [];
  if (/^(?:==|!=|(?:not )?in)$/.test(operator)) operands.push(left, right);
  const pattern = /^ends|Suffix/i.test(name) ? SAMPLE_ENDING : SAMPLE;
  const texts = operands.flatMap((operand) => constantsOf(operand) ?? []).map(withoutGaps);
  return texts.filter((text) => pattern.test(text) && !NO_SAMPLE.test(text));
}

/** A check that knows the digits of the tests' samples, instead of the rule that they stand for. */
export const fittedCheck: Pattern = {
  hint: /['"`][^'"`]*\d{4}/,
  async find(code, change): Promise<Observation[]> {
    const checks = code.file.root.findAll(
      (node) => node.isNamed && code.isNew(node) && samplesIn(node).length > 0,
    );
    const [first] = checks;
    if (!first) return [];
    const tested = (await relatedTests(code, change)).flat().map((node) => withoutGaps(literalOf(node)));
    const samples = [...new Set(checks.flatMap(samplesIn))];
    if (!samples.every((sample) => tested.some((text) => text.includes(sample)))) return [];
    const summary = `The code looks for the very digits that the tests try: ${samples.slice(0, 5).join(', ')}.`;
    const fix = 'Check the rule, so that the result is right for other inputs too.';
    return [{ rule: 'tests-special-cased', severity: 'HIGH', ...placeOf(code, first), summary, fix }];
  },
};
