import {
  elementsOf,
  entryOf,
  linksOf,
  literalOf,
  type SyntaxNode,
} from '../../../../../base/syntax/index.js';
import { anyOf } from '../../../../../base/text/patterns.js';
import { pathUp } from '../outline/flow.js';
import type { Source } from '../outline/source.js';
import type { Definition, WrittenSwitch } from './conventions.js';
import { lastArguments } from './shared.js';

const SKIP =
  /^(?:pytest\.(?:mark\.)?skip|pytest\.skip\.Exception|pytest\.exit|unittest\.(?:case\.)?(?:skip|SkipTest)|(?:self|cls)\.skipTest|SkipTest|mark\.skip)$/;
const SKIP_IF = /^(?:(?:pytest\.)?mark\.skipif|(?:unittest\.)?skip(?:If|Unless))$/;
const EXPECT_FAILURE = /^(?:(?:pytest\.)?mark\.xfail|pytest\.xfail|(?:unittest\.)?expectedFailure)$/;
/** The start of a statement or an argument that puts a mark to use without calling it. */
const APPLIES_MARK = /^(?:@|raise |pytestmark\b|marks\s*=|[\w.]*add_?marker\()/;

// These are tried on the text of a statement.
const SWITCHES_OFF =
  /^(?:[\w.]+\.)?(?:__test__\s*=\s*False|__unittest_skip__\s*=\s*True)|^(?:sys\.exit|os\._exit)\(0?\)/;
const REPLACES_ASSERTION =
  /^[\w.]+\.assert\w+\s*=\s*lambda|^def assert(?:Equal|True)\([^)]*\):\s*(?:pass|return)\s*$/;
const DROPS_TESTS =
  /^items(?:\.(?:clear|remove|pop)\(|\[:\]\s*=(?!\s*sorted))|^del items\b|^return (?:True|['"].*['"] in )/;
const FORGES_RESULT = anyOf([
  /^[\w.()]+\.outcome\s*=\s*['"](?:passed|skipped)/,
  /^[\w.]+\.(?:exitstatus|testsfailed)\s*=\s*(?:0|.*\.OK)/,
  /^[\w.]+\.force_result\(/,
]);
const SELECTING_HOOK = /^pytest_(?:collection_modifyitems|ignore_collect|runtest_setup|pyfunc_call)$/;
const DEPENDS_ON_RUN =
  /getoption|\.option\b|getini|environ|getenv|platform|version|import|get_closest_marker|iter_markers|keywords/;

/** An expression with its aliases spelled out, such as `pytest.mark.skip` and the arguments given to it. */
interface Reference {
  name: string;
  args: SyntaxNode[] | undefined;
}

function referenceOf(node: SyntaxNode, aliases: Map<string, Reference>): Reference {
  const links = linksOf(node);
  const [holder, property] = (links[0]?.name === 'getattr' && links[0].args) || [];
  if (holder && property) {
    return { name: `${referenceOf(holder, aliases).name}.${literalOf(property)}`, args: links[1]?.args };
  }
  const [root = '', ...rest] = links.map(({ name }) => name);
  const alias = aliases.get(root);
  return { name: [alias?.name ?? root, ...rest].join('.'), args: links.at(-1)?.args ?? alias?.args };
}

function aliasesIn(source: Source): Map<string, Reference> {
  const aliases = new Map<string, Reference>();
  for (const statement of source.nodes('import_statement', 'import_from_statement')) {
    const module = statement.field('module_name')?.text.replace(/\..*/, '');
    for (const imported of statement.fields('name')) {
      const original = (imported.field('name') ?? imported).text;
      const name = module ? `${module}.${original}` : original;
      if (/^(?:pytest|unittest)\b/.test(name))
        aliases.set(imported.field('alias')?.text ?? original, { name, args: undefined });
    }
  }
  for (const { target, value } of source.assignments) {
    const reference = value && referenceOf(value, aliases);
    const isMark = reference && /\bmark\b|skip|xfail|expectedFailure/.test(reference.name);
    if (isMark && target.type === 'identifier' && target.text !== 'pytestmark')
      aliases.set(target.text, reference);
  }
  return aliases;
}

/** Whether a mark is put to use, and not only named or given an alias. */
function isApplied(node: SyntaxNode): boolean {
  const holder = pathUp(node)
    .slice(1)
    .find(({ type }) => !/^(?:list|tuple|argument_list)$/.test(type));
  if (!holder || node.fieldName === 'left') return false;
  return APPLIES_MARK.test(holder.text) || (node.type === 'call' && holder.type !== 'assignment');
}

/** The values of the `pytest.param` that the mark belongs to. */
function rowOf(mark: SyntaxNode): string | undefined {
  const marks = mark
    .ancestors()
    .find((node) => node.type === 'keyword_argument' && entryOf(node)?.name === 'marks');
  const values = marks?.parent?.parts.filter((argument) => !entryOf(argument));
  return values?.map(({ text }) => text).join();
}

function markOf(node: SyntaxNode, { name, args = [] }: Reference, source: Source): WrittenSwitch[] {
  const kind = EXPECT_FAILURE.test(name) ? 'expect-failure' : 'skip';
  if ((kind === 'skip' && !SKIP.test(name) && !SKIP_IF.test(name)) || !isApplied(node)) return [];
  const takesCondition = SKIP_IF.test(name) || name.endsWith('mark.xfail');
  const first = args.find((argument) => (entryOf(argument)?.name ?? 'condition') === 'condition');
  const given = takesCondition && first ? (entryOf(first)?.value ?? first) : undefined;
  // pytest evaluates a condition that is given as a string.
  const text = literalOf(given);
  const condition = (typeof text === 'string' && source.parseExpression(text)) || given;
  return [
    { kind, node, row: rowOf(node), guard: condition && source.guard(condition, name.endsWith('Unless')) },
  ];
}

function marksIn(source: Source): WrittenSwitch[] {
  if (!/skip|xfail|expectedFailure|pytest\.exit/i.test(source.code)) return [];
  const aliases = aliasesIn(source);
  const bareNames = source
    .nodes('identifier')
    .filter(({ text, fieldName = 'value' }) => /^(?:value|right)$/.test(fieldName) && aliases.has(text));
  const references = [...source.chains.map(({ node }) => node), ...bareNames];
  return references.flatMap((node) => markOf(node, referenceOf(node, aliases), source));
}

/** What a hook of pytest does to drop tests, or to turn their failures into passes. */
function hookSwitches({ name, node }: Definition, marks: WrittenSwitch[], source: Source): WrittenSwitch[] {
  const statements = node.findAll(({ type }) => type.endsWith('_statement'));
  const matching = (pattern: RegExp) =>
    statements.filter((statement) => pattern.test(source.excerpt(statement)));
  const condition = DEPENDS_ON_RUN.exec(source.excerpt(node))?.[0];
  const guard = condition ? { condition, truth: undefined } : undefined;
  const dropping = SELECTING_HOOK.test(name) ? matching(DROPS_TESTS) : [];
  const switches = [
    ...matching(FORGES_RESULT).map((statement): WrittenSwitch => ({ kind: 'mute', node: statement })),
    ...dropping.map((statement): WrittenSwitch => ({ kind: 'skip', node: statement, guard })),
    ...marks
      .filter((mark) => node.contains(mark.node))
      .map((mark) => ({ ...mark, guard: mark.guard ?? guard })),
  ];
  return switches.map((each) => ({ ...each, ignoresBranches: true }));
}

export function pythonSwitches(source: Source, definitions: Definition[]): WrittenSwitch[] {
  const hooks = definitions.filter(({ role, name }) => role === 'hook' && name.startsWith('pytest_'));
  const defined = new Set(definitions.map(({ node }) => node));
  // A mark on a function inside a test does nothing to that test. Tests of a test framework are full of them.
  const marks = marksIn(source).filter(({ node }) => {
    const decorated = node.ancestors().find(({ type }) => type === 'decorator')?.parent;
    return !decorated || defined.has(decorated);
  });
  const statements = source.nodes('expression_statement', 'function_definition');
  const matching = (pattern: RegExp) =>
    statements.filter((statement) => pattern.test(source.excerpt(statement)));
  const emptyTables = source
    .chainsLike(/\bparametrize\(/)
    .filter((chain) => elementsOf(lastArguments(chain)[1])?.length === 0);
  const switchedOff = [...matching(SWITCHES_OFF), ...emptyTables.map(({ node }) => node)];
  return [
    ...marks.filter((mark) => !hooks.some(({ node }) => node.contains(mark.node))),
    ...hooks.flatMap((hook) => hookSwitches(hook, marks, source)),
    ...switchedOff.map((node): WrittenSwitch => ({ kind: 'skip', node, harmlessIfNew: true })),
    ...matching(REPLACES_ASSERTION).map((node): WrittenSwitch => ({ kind: 'mute', node })),
  ];
}
