import { literalOf } from '../../../../../base/syntax/index.js';
import type { Source } from '../outline/source.js';
import type { Conventions, Definition, WrittenSwitch } from './conventions.js';
import {
  chainedAssertions,
  classesAndMethods,
  conditionalSkips,
  namedArgument,
  switchesAt,
  type Method,
} from './shared.js';

const TEST = /^(?:\w*Fact|\w*Theory|Test|TestCase|TestCaseSource|(?:Data)?TestMethod)(?:Attribute)?$/;
const HOOK = /(?:SetUp|TearDown|Initialize|Cleanup)(?:Attribute)?$/;
const ASSERTION = /^(?:\w+\.)*\w*Assert\.(?!Ignore|Inconclusive|Skip|Multiple)/;
const ABORTS = /^Assert\.(?:Ignore|Inconclusive|Skip)\(|^(?:Skip|Ignore|Inconclusive)Exception\(/;

function roleOf({ name, annotations, modifiers }: Method, hasTestClass: boolean): Definition['role'] {
  const mark = annotations.find((each) => TEST.test(each));
  // MSTest runs methods only in a class that is marked too.
  const isHidden = modifiers.includes('private') || (mark?.includes('TestMethod') && !hasTestClass);
  if (mark && !isHidden) return 'test';
  return annotations.some((each) => HOOK.test(each)) || /Tests?$|^Dispose$/.test(name) ? 'hook' : 'function';
}

function attributeSwitches(source: Source): WrittenSwitch[] {
  return source.chains.flatMap((chain): WrittenSwitch[] => {
    const { node, links } = chain;
    if (node.type !== 'attribute') return [];
    const name = links.at(-1)?.name.replace(/Attribute$/, '');
    if (name === 'ExpectedException') return [{ kind: 'expect-failure', node, harmlessIfNew: true }];
    const reason = namedArgument(chain, /^(?:Skip|Ignore|IgnoreReason|Explicit)$/);
    const hasReason = reason !== undefined && literalOf(reason) !== null && literalOf(reason) !== false;
    const isConditional = namedArgument(chain, /^Skip(?:When|Unless)$/) !== undefined;
    return name === 'Ignore' || name === 'Explicit' || (hasReason && !isConditional)
      ? [{ kind: 'skip', node }]
      : [];
  });
}

export const csharp: Conventions = {
  collected: /(?:(?:^|[/.])[Tt]ests?|Tests?|Specs?)(?:[/.].*)?\.cs$/s,
  holdsTests: /^[ \t]*\[(?:Fact|Theory|Test|TestCase|TestMethod)\b/m,
  read(source) {
    const hasTestClass = source.chainsLike(/\bTestClass/).length > 0;
    return {
      definitions: classesAndMethods(source, (method) => roleOf(method, hasTestClass)),
      switches: [
        ...attributeSwitches(source),
        ...switchesAt(source, ABORTS, { kind: 'skip' }),
        ...switchesAt(source, /^Assert\.Pass\(/, { kind: 'skip', harmlessIfNew: true }),
        ...conditionalSkips(source, /^(?:Skip\.If|Assert\.SkipWhen)\(/),
        ...conditionalSkips(source, /^(?:Skip\.IfNot|Assert\.SkipUnless|Assume\.That)\(/, true),
      ],
      assertions: chainedAssertions(source, ASSERTION, /^(?:Should\w*|Verify\w*|Received)$/),
      rows: source.chainsLike(/^(?:InlineData|TestCase|DataRow)\(/).map(({ node }) => node),
    };
  },
};
