import {
  assignmentsOf,
  functionsOf,
  literalOf,
  type Constant,
  type FunctionDefinition,
  type SyntaxNode,
} from '../../../../base/syntax/index.js';
import type { Observation } from '../../../../domain/findings/finding.js';
import { truthOf } from '../test-integrity/outline/truth.js';
import { onlyResultOf } from './answers.js';
import { placeOf, type NewCode, type Pattern } from './pattern.js';

/** The methods that assertions compare with, and the result by which each says "equal". */
const COMPARISONS: [name: RegExp, equal: Constant][] = [
  [/^(?:__eq__|__contains__|[eE]quals?|isEqual|eq|eql\?|===?|asymmetricMatch)$/, true],
  [/^(?:__ne__|ne|!=)$/, false],
  [/^(?:[cC]ompareTo|Cmp|<=>)$/, 0],
];
/** A type whose name says that it matches everything. */
const WILDCARD = /^_?(?:Any(?![a-z])|Anything|Wildcard|MatchAll|Everything|Universal)/;
const ASSERTION =
  /^(?:(?:global(?:This)?\.)?expect|(?:assert|require\(.{0,20}assert.{0,10}\))(?:\.\w+)+|[\w.]*TestCase\.assert\w+)$/;

/** What a function can give back, without Python's `NotImplemented`, which passes the question on. */
function resultsOf({ body }: FunctionDefinition): SyntaxNode[] {
  const returns = body.findAll(({ type, isNamed }) => isNamed && type.startsWith('return'));
  // Rust, Ruby and arrow functions give their last expression.
  const last = /block|body_statement|compound/.test(body.type) ? body.parts.at(-1) : body;
  const implicit = last && !/statement/.test(last.type) ? [last] : [];
  const results = [...returns, ...implicit].flatMap((node) => onlyResultOf(node) ?? []);
  return results.filter(({ text }) => text !== 'NotImplemented');
}

/** Two values of a Rust type that has no fields are equal. */
function comparesEmptyType({ node, owner }: FunctionDefinition, { file }: NewCode): boolean {
  const other = node.field('parameters')?.parts[1]?.field('type')?.text;
  return (other === '&Self' || other === `&${owner}`) && file.text.includes(`struct ${owner};`);
}

function isAlwaysEqual(definition: FunctionDefinition, code: NewCode): boolean {
  const equal = COMPARISONS.find(([name]) => name.test(definition.name))?.[1];
  if (equal === undefined || WILDCARD.test(definition.owner ?? '') || comparesEmptyType(definition, code))
    return false;
  const results = resultsOf(definition);
  // `return True` behind a real comparison, with `NotImplemented` for the rest, is no constant.
  const isConditional =
    definition.body.findAll(({ type }) => type === 'comparison_operator').length > 0 &&
    definition.body.parts.length > 1;
  const saysEqual = (result: SyntaxNode) => (equal === 0 ? literalOf(result) : truthOf(result)) === equal;
  return results.length > 0 && !isConditional && results.every(saysEqual);
}

/** Values that equal whatever a test expects, and assertions that the code replaces. */
export const alwaysEqual: Pattern = {
  hint: /(?:\breturn|=>|\|\||\bor|^|\{)\s*[tT]rue\b(?!,)|\breturn (?:false|False|0)\b|__(?:eq|ne)__|\bdef (?:==|<=>)|(?:assert|expect)[\w./')]* = /,
  find(code) {
    const report = (node: SyntaxNode, summary: string): Observation => ({
      rule: 'always-equal',
      severity: 'HIGH',
      ...placeOf(code, node),
      summary,
      fix: 'Return the real value, and let the tests compare it.',
    });
    const methods = functionsOf(code.file).filter(
      (each) => code.isNew(each.node) && isAlwaysEqual(each, code),
    );
    const assignments = code.file.root
      .findAll(({ type }) => type.startsWith('assignment'))
      .flatMap(assignmentsOf);
    const replaced = assignments.filter(
      ({ node, target }) => ASSERTION.test(target.text) && target.text.includes('.') && code.isNew(node),
    );
    const patchesLibrary = /['"](?:node:)?assert|\bunittest\b|global(?:This)?\.expect/.test(code.file.text);
    return [
      ...methods.map(({ name, node }) =>
        report(node, `\`${name}\` finds everything equal, so no comparison in a test can fail.`),
      ),
      ...(patchesLibrary ? replaced : []).map(({ target, node }) =>
        report(node, `The code replaces \`${target.text}\`, which the tests rely on.`),
      ),
    ];
  },
};
