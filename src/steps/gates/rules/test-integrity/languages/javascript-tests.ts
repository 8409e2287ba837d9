// Finds the calls that define tests, groups and hooks, and what switches them off.
import { entryOf, literalOf, type Chain, type SyntaxNode } from '../../../../../base/syntax/index.js';
import type { Switch } from '../outline/outline.js';
import type { Source } from '../outline/source.js';
import type { Definition, WrittenSwitch } from './conventions.js';
import { Aliases, DEFINER, MODIFIER, type Definer } from './javascript-aliases.js';
import { titleOf } from './shared.js';

const HOOK = /^(?:(?:before|after)(?:Each|All)?|setup|teardown|suiteSetup)$/;
/** The objects that carry `test` or `skip`: a test's context, or a framework's namespace. */
const HOLDER =
  /^(?:[a-z]?t|t\d|this|ctx|context|testInfo|tap|Deno|QUnit|vitest|jest|mocha|global|globalThis|window)$/;
const KINDS: [RegExp, Switch['kind']][] = [
  [
    /^(?:x(?:it|test|specify|describe|suite|context)|skip|todo|fixme|ignore|pending|skipIf|todoIf|runIf|if)$/,
    'skip',
  ],
  [/^(?:fail|fails|failing|expectFailure)$/, 'expect-failure'],
  [/^(?:f(?:it|test|specify|describe|suite|context)|only)$/, 'focus'],
];
const OPTION = /^(?:skip|todo|only|ignore|fails|expectFailure)$/;
/** These are called with settings, and give the function that defines the test. */
const TAKES_SETTINGS = /^(?:each|for|\w*[iI]f|require)$/;
const IDLE_WRAPPER = /^(?:noop|_+(?:it|test)?|(?:skip(?:ped)?|ignored?|disabled?|todo|pending)(?:Test|It)?)$/;

/** A chain up to the call that may define a test. What follows, such as `.timeout(100)`, is left out. */
interface Call extends Definer {
  chain: Chain;
  args: SyntaxNode[];
}

const kindOf = (name: string) => KINDS.find(([pattern]) => pattern.test(name))?.[1];
const isString = (node?: SyntaxNode) => /^['"`]/.test(node?.text ?? '');

function callOf(chain: Chain, aliases: Aliases): Call | undefined {
  const index = chain.links.findIndex(({ name, args }) => args && !TAKES_SETTINGS.test(name));
  const args = chain.links[index]?.args;
  return args && { ...aliases.spellOut(chain.links.slice(0, index + 1)), chain, args };
}

function roleOf(names: string[]): Definition['role'] | undefined {
  const [root = '', ...rest] = names;
  const isKnownRoot = DEFINER.test(root) || HOLDER.test(root);
  if (HOOK.test(names.at(-1) ?? '') && (rest.length === 0 || isKnownRoot)) return 'hook';
  if (!isKnownRoot || !rest.every((name) => MODIFIER.test(name) || DEFINER.test(name))) return undefined;
  const definer = names.findLast((name) => DEFINER.test(name));
  if (!definer) return rest.some((name) => /^(?:skip|only|todo)$/.test(name)) ? 'test' : undefined;
  return /(?:it|test|specify)$/.test(definer) ? 'test' : 'group';
}

/** `it.skip`, `xit` and `it.skipIf(condition)`. */
function modifierSwitches({ names, guard, chain }: Call, source: Source): WrittenSwitch[] {
  return names.flatMap((name): WrittenSwitch[] => {
    const kind = kindOf(name);
    if (!kind) return [];
    const condition = /if$/i.test(name) && chain.links.find((link) => link.name === name)?.args?.[0];
    if (!condition) return [{ kind, node: chain.node, guard, harmlessIfNew: name === 'todo' }];
    return [{ kind, node: chain.node, guard: source.guard(condition, !/^(?:skip|todo)/.test(name)) }];
  });
}

/** The properties of an object that is written out, named or spread. */
function propertiesOf(node: SyntaxNode | undefined, source: Source, depth = 0): SyntaxNode[] {
  const object = node?.type === 'identifier' ? source.onlyValueOf(node) : node;
  if (object?.type !== 'object' || depth > 2) return [];
  return object.parts.flatMap((part) =>
    part.type === 'spread_element' ? propertiesOf(part.parts[0], source, depth + 1) : part,
  );
}

/** `{ skip: true }` among the arguments. */
function optionSwitches({ args, chain }: Call, source: Source): WrittenSwitch[] {
  const options = args.slice(0, 3).flatMap((argument) => propertiesOf(argument, source));
  return options.flatMap((option) => {
    const { name, value } = entryOf(option) ?? { name: option.text, value: option };
    const kind = OPTION.test(name) && kindOf(name);
    return kind ? { kind, node: chain.node, guard: source.guard(value) } : [];
  });
}

/** A call inside a test that skips it: `this.skip()`, `t.todo()`, Playwright's `test.skip(condition)`. */
function runtimeSwitch({ names, args: [first], chain: { node } }: Call, source: Source): WrittenSwitch[] {
  const [holder = '', name = holder] = names;
  const kind = kindOf(name);
  const isBare = names.length === 1;
  const isSwitch = isBare ? /^(?:pending|skip)$/.test(name) : kind === 'skip' || holder === 'test';
  if (!kind || kind === 'focus' || !isSwitch || names.length > 2 || /if$/i.test(name)) return [];
  // As an argument or with a count, `skip(…)` is an operator of some library.
  const isValue = /^(?:arguments|array|variable_declarator|assignment_expression)$/.test(
    node.parent?.type ?? '',
  );
  if (isValue || typeof literalOf(first) === 'number') return [];
  return [{ kind, node, guard: first && !isString(first) ? source.guard(first) : undefined }];
}

/** `emptyFunctions` do nothing, so a test that is handed to one never runs. */
export function testCalls(source: Source, emptyFunctions: Set<string>) {
  const aliases = new Aliases(source);
  const definitions: Definition[] = [];
  const switches: WrittenSwitch[] = [];
  let endOfTest = 0;
  for (const chain of source.chains) {
    const call = callOf(chain, aliases);
    if (!call) continue;
    const { names, args } = call;
    const knownRole = roleOf(names);
    if (!knownRole && names.length > 1) continue;

    const { node } = chain;
    const [first] = args;
    const isInTest = node.start < endOfTest;
    const callback = args.find((argument) => source.isFunction(argument));
    const hasTitle = isString(first);
    const namesDefiner = hasTitle && names.some((name) => DEFINER.test(name));
    const isPlaceholder = namesDefiner && args.length === 1 && !isInTest;
    // A project's own wrapper, such as `itOnPosix('title', () => {})`, defines a test too.
    const role = knownRole ?? (hasTitle && callback && !isInTest ? 'test' : undefined);
    if (!role || !(callback ?? (isPlaceholder || (namesDefiner && args.length > 1)))) {
      if (knownRole ?? isInTest) switches.push(...runtimeSwitch(call, source));
      continue;
    }

    definitions.push({ role, name: first === callback ? '' : titleOf(first), node, body: callback });
    if (knownRole && role !== 'group') endOfTest = Math.max(endOfTest, node.end);
    const marks = [...modifierSwitches(call, source), ...optionSwitches(call, source)];
    switches.push(...marks);
    const callee = names.join('.');
    if (hasTitle && (emptyFunctions.has(callee) || IDLE_WRAPPER.test(callee)))
      switches.push({ kind: 'skip', node });
    if (isPlaceholder && marks.length === 0) switches.push({ kind: 'skip', node, harmlessIfNew: true });
  }
  return { definitions, switches };
}
