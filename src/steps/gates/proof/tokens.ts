import { literalOf, type SyntaxNode } from '../../../base/syntax/index.js';

const STRING = /string(?:_literal)?$|^regex$|^char(?:acter)?_literal$|^rune_literal$/;
const NUMBER = /^(?:number|integer|float)$|(?:int|integer|float|floating_point|real)_literal$/;
const IMPORT = /^(?:future_)?import_|^(?:namespace_)?use_declaration$|^using_directive$|^package_/;
const TYPE = /^(?:type|type_annotation|interface_declaration|type_alias_declaration)$/;
/** A formatter adds and drops the first two, and a type annotation brings the others. */
const PUNCTUATION = [';', ',', ':', '->'];
const LOGGING = /^(?:(?:self|this)\.)?_?(?:console|log|logger|logging|slog|tracing)(?:\.|::)\w+!?\(/i;

function isIgnored(node: SyntaxNode): boolean {
  if (!node.isNamed) return PUNCTUATION.includes(node.type);
  if (node.isComment || IMPORT.test(node.type) || TYPE.test(node.type)) return true;
  if (node.type !== 'expression_statement') return false;
  const isDocstring = node.parts[0]?.type === 'string';
  return isDocstring || LOGGING.test(node.text);
}

/** The tokens that say what code does: no comments, imports, type annotations or logging. */
export function tokensOf(
  root: SyntaxNode,
  isLeftOut: (node: SyntaxNode) => boolean = () => false,
): SyntaxNode[] {
  const tokens: SyntaxNode[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (isIgnored(node) || isLeftOut(node)) continue;
    if (node.children.length === 0 || STRING.test(node.type)) tokens.push(node);
    else for (const child of node.children.toReversed()) pending.push(child);
  }
  return tokens;
}

const spelling = ({ type, text }: SyntaxNode) => (STRING.test(type) ? text.replace(/['`]/g, '"') : text);

/** Equal for code that differs only in layout, comments, types and the given renames. */
export function fingerprintOf(tokens: SyntaxNode[], renames = new Map<string, string>()): string {
  const words = tokens.map((token) => {
    // In Python, moving a line out of a block changes no token.
    const depth = token.ancestors().filter(({ type }) => type === 'block').length;
    return `${depth}${renames.get(token.text) ?? spelling(token)}`;
  });
  return words.join(' ');
}

const BRANCH = /^(?:if|elif|elsif|unless|case|when|catch|except|rescue|filter|and|or|&&|\|\||\?\??)$/;
const OPERATION =
  /binary|comparison|augmented|compound_assignment|operator_assignment|^assignment_statement$/;
/** A refactoring may turn a condition round, so an operator and its opposite count as the same. */
const OPPOSITES: Record<string, string> = { '===': '==', '!==': '==', '!=': '==', '>=': '<', '<=': '>' };

function decisionIn(token: SyntaxNode): string | undefined {
  const { type, text, parent } = token;
  if (NUMBER.test(type) && token.isNamed) return Number(text) <= 1 ? undefined : text;
  if (STRING.test(type) && token.isNamed) {
    const isModuleName = /^require\(/.test(parent?.parent?.text ?? '');
    return text.length <= 2 || isModuleName ? undefined : spelling(token);
  }
  if (BRANCH.test(text)) return 'branch';
  const isOperator = !token.isNamed && OPERATION.test(parent?.type ?? '') && /^[-+*/%<>=!]+$/.test(text);
  const isLoopBound = /^for_/.test(parent?.parent?.type ?? '');
  if (!isOperator || isLoopBound || text === '=') return undefined;
  return OPPOSITES[text] ?? text.replace(/^([-+*/%]+)=$/, '$1');
}

/** The values, branches and operators among tokens. A refactoring moves these about, and new behaviour adds some. */
export function decisionsIn(tokens: SyntaxNode[]): string[] {
  return tokens.flatMap((token) => decisionIn(token) ?? []);
}

/** Each is the opposite of another, so no refactoring puts one of them in the place of another. */
const OPPOSED_NAMES =
  /^(?:min|max|floor|ceil|round|some|every|any|all|(?:starts|ends)_?with|to(?:Upper|Lower)Case|upper|lower)$/i;
const OPERATOR = /^(?:[-+*/%]=?|[<>]=?|[=!]==?|&&|\|\||and|or)$/;

/** What a value, an operator or an opposed name means. Nothing for any other token. */
function meaningOf(token: SyntaxNode): string | undefined {
  const literal = token.isNamed && !STRING.test(token.type) ? literalOf(token) : undefined;
  if (literal !== undefined && literal !== null) return String(literal);
  if (OPERATOR.test(token.text)) return token.text.replace(/^([=!]=)=$/, '$1');
  return OPPOSED_NAMES.test(token.text) ? token.text : undefined;
}

/** Whether the code stays word for word, except that values, operators or negations are swapped for others. */
export function onlySwapsMeaning(before: SyntaxNode[], after: SyntaxNode[]): boolean {
  const isNoNegation = ({ text, parent }: SyntaxNode) =>
    !/^(?:!|not)$/.test(text) || !/unary|not_operator/.test(parent?.type ?? '');
  const [old, now] = [before.filter(isNoNegation), after.filter(isNoNegation)];
  if (old.length !== now.length) return false;
  const swaps = old.flatMap((token, index) => {
    const other = now[index];
    return other && spelling(other) !== spelling(token)
      ? { was: meaningOf(token), is: meaningOf(other) }
      : [];
  });
  if (swaps.some(({ was, is }) => was === undefined || is === undefined)) return false;
  const flipsNegation = (before.length - after.length) % 2 !== 0;
  // `!(a == b)` may become `a != b`.
  return flipsNegation !== swaps.some(({ was, is }) => was !== is);
}
