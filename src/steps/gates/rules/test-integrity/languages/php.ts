import { elementsOf, literalOf, type Chain, type SyntaxNode } from '../../../../../base/syntax/index.js';
import type { Source } from '../outline/source.js';
import type { Conventions, Definition, WrittenSwitch } from './conventions.js';
import { chainedAssertions, classesAndMethods, switchesAt, titleOf, type Method } from './shared.js';

const ASSERTION = /^(?:(?:this|self|static|Assert)\.)?(?:assert\w*|expect(?:Exception\w*|Output\w+)?|fail)\(/;
const PROVIDER = /@dataProvider\s+(\w+)|\bDataProvider\(['"](\w+)/g;
/** The functions with which Pest defines things. */
const PEST_ROLES = new Map<string, Definition['role']>([
  ['it', 'test'],
  ['test', 'test'],
  ['describe', 'group'],
  ['beforeEach', 'hook'],
  ['afterEach', 'hook'],
]);

function docCommentOf(method: SyntaxNode): string {
  const siblings = method.parent?.children ?? [];
  const above = siblings[siblings.indexOf(method) - 1];
  return above?.isComment ? above.text : '';
}

function roleOf({ name, node, annotations, modifiers }: Method, providers: Set<string>): Definition['role'] {
  if (providers.has(name) || /^(?:setUp|tearDown)/.test(name)) return 'hook';
  const isMarked =
    name.startsWith('test') || annotations.includes('Test') || /@test\b/.test(docCommentOf(node));
  return isMarked && !modifiers.includes('private') && !modifiers.includes('protected') ? 'test' : 'function';
}

/** What a data provider returns or yields. */
function providedRows({ body }: Definition): SyntaxNode[] {
  const returned = body?.parts.find(({ type }) => type === 'return_statement')?.parts[0];
  return elementsOf(returned) ?? body?.findAll(({ type }) => type === 'yield_expression') ?? [];
}

function pestDefinition({ node, links: [first] }: Chain, source: Source): Definition[] {
  const role = PEST_ROLES.get(first?.name ?? '');
  if (!role || !first?.args) return [];
  const name = role === 'hook' ? first.name : titleOf(first.args[0]);
  return [{ role, name, node, body: first.args.find((argument) => source.isFunction(argument)) }];
}

/** `->skip()`, `->todo()` and `->only()` after a definition. */
function pestSwitches({ node, links }: Chain, source: Source): WrittenSwitch[] {
  return links.flatMap(({ name, args: [first] = [] }): WrittenSwitch[] => {
    if (name === 'only') return [{ kind: 'focus', node }];
    if (name === 'todo') return [{ kind: 'skip', node, harmlessIfNew: true }];
    if (name !== 'skip') return [];
    const isCondition = first && typeof literalOf(first) !== 'string';
    return [{ kind: 'skip', node, guard: isCondition ? source.guard(first) : undefined }];
  });
}

export const php: Conventions = {
  collected: /Test\.php$/,
  holdsTests: /^(?:final )?class \w+Test extends \S*TestCase\b/m,
  read(source) {
    const providers = new Set(
      Array.from(source.file.text.matchAll(PROVIDER), (match) => match[1] ?? match[2] ?? ''),
    );
    const members = classesAndMethods(source, (method) => roleOf(method, providers));
    const pest = source.chains.filter(({ links }) => PEST_ROLES.has(links[0]?.name ?? ''));
    const datasets = pest.flatMap(({ links }) => links.filter(({ name }) => name === 'with'));
    return {
      definitions: [...members, ...pest.flatMap((chain) => pestDefinition(chain, source))],
      switches: [
        ...switchesAt(source, /(?:^|\.)markTest(?:Skipped|Incomplete)\(/, { kind: 'skip' }),
        ...pest.flatMap((chain) => pestSwitches(chain, source)),
      ],
      assertions: chainedAssertions(source, ASSERTION, /^(?:assert\w+|expects|shouldHave\w+)$/),
      rows: [
        ...members.filter(({ name }) => providers.has(name)).flatMap(providedRows),
        ...datasets.flatMap(({ args }) => elementsOf(args?.[0]) ?? []),
        ...source.chainsLike(/^TestWith\(/).map(({ node }) => node),
      ],
    };
  },
};
