// Finds the places where code maps values that are written out to a result that is written out.
import {
  assignmentsOf,
  conditionOf,
  elementsOf,
  entryOf,
  linksOf,
  literalOf,
  nodeTypes,
  operationOf,
  unwrap,
  type Constant,
  type SyntaxNode,
} from '../../../../base/syntax/index.js';

/** `if (amount === 100) return 90`, a case of a switch, or an entry of a map. */
export interface Answer {
  node: SyntaxNode;
  /** What is compared, such as `amount`. Empty for an entry of a map. */
  subject: string;
  inputs: Constant[];
  results: Constant[];
}

type Match = Pick<Answer, 'subject' | 'inputs'>;

const CASES =
  nodeTypes(`switch_case case_clause expression_case match_arm switch_block_statement_group switch_rule
  switch_section switch_expression_arm when case_statement match_conditional_expression`);
const AROUND_RESULT = nodeTypes(`statement_block block statement_list compound_statement then body_statement
  return_statement return_expression return argument_list`);
const ALTERNATIVES = nodeTypes('switch_label expression_list or_pattern union_pattern match_condition_list');
const CONVERSION = /^(?:Ok|Some|from|of|to_string|to_owned|into|Decimal|stringify)$/;
const EQUALS_CALL = /^(?:equals|Equals|eql\?|DeepEqual|Equal|includes|include\?)$/;

/** The values of a literal, or of a list or map of literals. */
export function constantsOf(given: SyntaxNode | undefined, depth = 0): Constant[] | undefined {
  if (!given || depth > 4) return undefined;
  const literal = literalOf(given);
  if (literal !== undefined) return [literal];
  const elements = elementsOf(given)?.map((element) =>
    constantsOf(entryOf(element)?.value ?? element, depth + 1),
  );
  if (elements) return elements.every((values) => values !== undefined) ? elements.flat() : undefined;
  const links = linksOf(given);
  const last = links.at(-1);
  if (!last?.args || !CONVERSION.test(last.name)) return undefined;
  return constantsOf(last.args[0] ?? links[0]?.nameNode, depth + 1);
}

/** The expression that a branch or a function's body gives, if it does nothing else. */
export function onlyResultOf(branch: SyntaxNode | undefined): SyntaxNode | undefined {
  let node = branch && unwrap(branch);
  while (node && AROUND_RESULT.has(node.type) && node.parts.length === 1)
    node = unwrap(node.parts[0] as SyntaxNode);
  // Go gives an error beside the result.
  return node?.type === 'expression_list' ? node.parts[0] : node;
}

/** The ways in which a condition that only asks for equality can hold. */
function matchesOf(condition: SyntaxNode, depth = 0): Match[] {
  const { operator, left, right } = operationOf(condition) ?? {};
  if (left && right && (operator === '||' || operator === '&&') && depth < 10) {
    const [first, second] = [matchesOf(left, depth + 1), matchesOf(right, depth + 1)];
    if (operator === '||') return [...first, ...second];
    const [one, other] = [first[0], second[0]];
    return one && other
      ? [{ subject: `${one.subject} ${other.subject}`, inputs: [...one.inputs, ...other.inputs] }]
      : [];
  }
  const links = linksOf(condition);
  const call = links.at(-1);
  const [argument, otherArgument = links.at(-2)?.node] =
    (call && EQUALS_CALL.test(call.name) && call.args) || [];
  const sides = operator === '==' || operator === 'in' ? [left, right] : [argument, otherArgument];
  const subject = sides.find((side) => !constantsOf(side));
  const inputs = sides.map((side) => constantsOf(side)).find(Boolean);
  // `n % 100 === 11` describes many inputs, not one.
  if (!subject || !inputs || operationOf(subject)) return [];
  const isList = operator === 'in' || call?.name.startsWith('include');
  return (isList ? inputs.map((input) => [input]) : [inputs]).map((each) => ({
    subject: subject.text,
    inputs: each,
  }));
}

function answersOfConditional(node: SyntaxNode, condition: SyntaxNode): Answer[] {
  const action = onlyResultOf(node.field('consequence') ?? node.field('body') ?? node.parts[0]);
  // Putting another value in the place of the input is an answer too.
  const swap = action && assignmentsOf(action).find(({ target }) => condition.text.includes(target.text));
  const results = constantsOf(swap?.value ?? action);
  return results ? matchesOf(condition).map((match) => ({ ...match, node, results })) : [];
}

function answersOfCase(node: SyntaxNode): Answer[] {
  const results = constantsOf(onlyResultOf(node.parts.at(-1)));
  const labels = node.parts
    .slice(0, -1)
    .map(unwrap)
    .flatMap((label) => (ALTERNATIVES.has(label.type) ? label.parts : label));
  const statement = node.parent?.field('value') ? node.parent : node.parent?.parent;
  const subject = (statement?.field('value') ?? statement?.parts[0])?.text ?? '';
  if (!results || /%|typeof/.test(subject)) return [];
  return labels.flatMap((label) => {
    const inputs = constantsOf(label);
    return inputs ? { node, subject, inputs, results } : [];
  });
}

/** The entries of a map, or the pairs in `new Map([…])`, if all of them are written out. */
export function answersOfTable(node: SyntaxNode): Answer[] {
  const isPairs = node.type === 'array' && node.parent?.parent?.field('constructor')?.text === 'Map';
  const answers = (node.type === 'literal_value' ? [] : (elementsOf(node) ?? [])).map((element) => {
    const entry = entryOf(element);
    const [key, value] = isPairs ? element.parts : [entry?.key, entry?.value];
    const [inputs, results] = [constantsOf(key), constantsOf(value)];
    return inputs && results && { node: element, subject: '', inputs, results };
  });
  return answers.every((answer) => answer !== undefined) ? answers : [];
}

export function answersOfBranch(node: SyntaxNode): Answer[] {
  const condition = conditionOf(node);
  if (condition) return answersOfConditional(node, condition);
  return CASES.has(node.type) ? answersOfCase(node) : [];
}
