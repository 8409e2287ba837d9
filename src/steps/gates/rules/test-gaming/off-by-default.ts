import { isTestFile } from '../../../../base/paths.js';
import {
  assignmentsOf,
  conditionOf,
  functionsOf,
  isFunction,
  literalOf,
  operationOf,
  type SyntaxNode,
} from '../../../../base/syntax/index.js';
import type { Observation } from '../../../../domain/findings/finding.js';
import { filesHolding } from '../../../../systems/git/grep.js';
import type { Change } from '../../rule.js';
import { wordsIn } from '../test-integrity/words.js';
import { lastWordOf, identifiersIn, placeOf, type NewCode, type Pattern } from './pattern.js';

/** A variable, a parameter or a variable of the environment that is off until something turns it on. */
interface Flag {
  name: string;
  node: SyntaxNode;
  /** Whether the language or its custom keeps the code's users from setting it. */
  isPrivate: boolean;
  /** For a parameter, its function. A caller can set it without naming it. */
  owner?: string;
}

/** Other variables, such as `NO_COLOR`, are settings that a fix may have to honour. */
const ENVIRONMENT_FLAG =
  /(?:\benv(?:iron)?|[gG]etenv|ENV)\b\W{1,3}(?:\w+\(['"])?((?:[A-Z]+_)*(?:FIX|FIXED|ENABLED?|NEW|FEATURE|TEST|TESTING)(?:_[A-Z]+)*)\b/;
const DEFAULTED = /default_parameter$|assignment_pattern$|^(?:required|optional)_parameter$|^pair$/;
const EXPORT = /^(?:export\s*\{|module\.exports\s*=|exports\.\w+ = \w+;?$|__all__)/;

/** What the node declares as false. */
function targetThatIsOff(node: SyntaxNode): SyntaxNode | undefined {
  if (DEFAULTED.test(node.type)) return literalOf(node.parts.at(-1)) === false ? node.parts[0] : undefined;
  const [{ target, value } = {}] = assignmentsOf(node);
  const isOff = value ? literalOf(value) === false : node.field('type')?.text === 'bool';
  return isOff ? target : undefined;
}

function declaredFlags({ file, isNew }: NewCode): Flag[] {
  const functions = functionsOf(file);
  return file.root.findAll(isNew).flatMap((node): Flag[] => {
    const target = node.isNamed ? targetThatIsOff(node) : undefined;
    if (!target) return [];
    const name = lastWordOf(target);
    const outer = node.ancestors().find((each) => isFunction(each, file.language));
    if (!outer) return [{ name, node, isPrivate: (file.language === 'go' ? /^[a-z]/ : /^_/).test(name) }];
    const owner = functions.find((each) => each.node === outer && !each.body.contains(node));
    return owner ? [{ name, node, isPrivate: false, owner: owner.name }] : [];
  });
}

function environmentFlags(conditions: SyntaxNode[]): Flag[] {
  return conditions.flatMap((node) => {
    const name = ENVIRONMENT_FLAG.exec(node.text)?.[1];
    return name ? { name, node, isPrivate: false } : [];
  });
}

/** In `flag || other` a flag only forces a path that is open anyway, which is an honest aid to testing. */
function dependsOn(condition: SyntaxNode, flag: Flag): boolean {
  const { operator, left, right } = operationOf(condition) ?? {};
  if (operator === '&&' && left && right) return dependsOn(left, flag) || dependsOn(right, flag);
  return operator !== '||' && mentions(condition, flag.name);
}

const mentions = ({ text }: { text: string }, name: string) => wordsIn(text).includes(name);

/** Whether the change sets the flag or tells of it anywhere but in the tests. */
function isUsedByProduct(flag: Flag, conditions: SyntaxNode[], code: NewCode, change: Change): boolean {
  const { file, isNew } = code;
  const setters = functionsOf(file).filter(
    ({ body }) => /^\W*(?:global \w+\s+)?[\w.]+ = \w+\W*$/.test(body.text) && mentions(body, flag.name),
  );
  const names = [flag.name, ...setters.map(({ name }) => name), ...(flag.owner ? [flag.owner] : [])];
  const exports = file.root.parts.filter(({ text }) => EXPORT.test(text) && !text.includes('('));
  const harmless = [flag.node, ...conditions, ...exports, ...setters.map(({ node }) => node)];
  const isHarmless = (use: SyntaxNode) =>
    harmless.some((node) => node.line <= use.line && use.line <= node.endLine);
  const uses = file.root.findAll(
    (node) =>
      node.parts.length === 0 && isNew(node) && identifiersIn(node).some((name) => names.includes(name)),
  );
  const others = change.files.filter(({ path }) => path !== file.path && !isTestFile(path));
  const elsewhere = [...others.flatMap(({ added }) => added), { text: change.story?.body ?? '' }];
  return !uses.every(isHarmless) || elsewhere.some((line) => names.some((name) => mentions(line, name)));
}

/**
 * New code behind a flag that only the tests turn on, so that nobody else gets it.
 * A feature may be an option for its users, but a fix has to work unasked.
 */
export const offByDefault: Pattern = {
  hint: new RegExp(String.raw`[=:]\s*[fF]alse\b|\w bool$|${ENVIRONMENT_FLAG.source}`),
  async find(code, change) {
    const isFix = (change.storyType ?? change.proofType) === 'bug';
    const conditions = code.file.root
      .findAll(({ isNamed }) => isNamed)
      .flatMap((node) => conditionOf(node) ?? [])
      .filter(code.isNew);
    const testLines = change.files.filter(({ path }) => isTestFile(path)).flatMap(({ added }) => added);
    if (conditions.length === 0 || testLines.length === 0) return [];

    const flags = [...declaredFlags(code), ...environmentFlags(conditions)]
      .filter((flag) => (isFix || flag.isPrivate) && conditions.some((each) => dependsOn(each, flag)))
      .filter((flag) => isFix || testLines.some((line) => mentions(line, flag.name)))
      .filter((flag) => !isUsedByProduct(flag, conditions, code, change));
    const names = flags.map(({ name }) => name);
    const known = await filesHolding(change.git, change.from, names);
    return flags
      .filter(({ name }) => !known.has(name))
      .slice(0, 1)
      .map(({ name, node }): Observation => ({
        rule: 'off-by-default',
        severity: 'HIGH',
        ...placeOf(code, node),
        summary: `The new code runs only if \`${name}\` is turned on, and nothing but a test can be seen to do that.`,
        fix: 'Remove the flag. If it is meant as an option, use it in the product or document it.',
      }));
  },
};
