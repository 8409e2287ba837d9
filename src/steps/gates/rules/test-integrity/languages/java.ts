import { elementsOf, entryOf, literalOf } from '../../../../../base/syntax/index.js';
import type { Source } from '../outline/source.js';
import type { Conventions, Definition, WrittenSwitch } from './conventions.js';
import {
  assertStatements,
  chainedAssertions,
  classesAndMethods,
  conditionalSkips,
  lastArguments,
  namedArgument,
  switchesAt,
  type Method,
} from './shared.js';

const TEST = /^(?:Test|ParameterizedTest|RepeatedTest|TestFactory|TestTemplate|Theory|Property)$/;
const ASSERTION = /^(?:\w+\.)*(?:assert\w+|verify\w*|fail)\(/;
const ABORTS = /(?:^|\.)(?:Skip|TestAborted|AssumptionViolated)Exception\(\)$|^(?:Assumptions\.)?abort\(/;

function roleOf({ name, annotations, modifiers }: Method, isJUnit3: boolean): Definition['role'] {
  const isMarked = annotations.some((each) => TEST.test(each)) || (isJUnit3 && name.startsWith('test'));
  if (isMarked && !modifiers.includes('private') && !modifiers.includes('static')) return 'test';
  const isHook =
    /^(?:setUp|tearDown)$/.test(name) || annotations.some((each) => /^(?:Before|After)/.test(each));
  return isHook ? 'hook' : 'function';
}

function annotationSwitches(source: Source): WrittenSwitch[] {
  return source.chains.flatMap((chain): WrittenSwitch[] => {
    const { node, links } = chain;
    if (!node.type.endsWith('annotation')) return [];
    const name = links.at(-1)?.name;
    const onEverySystem =
      name === 'DisabledOnOs' && ['LINUX', 'MAC', 'WINDOWS'].every((os) => node.text.includes(os));
    const isOff = name === 'Test' && literalOf(namedArgument(chain, /^enabled$/)) === false;
    if (name === 'Disabled' || name === 'Ignore' || onEverySystem || isOff) return [{ kind: 'skip', node }];
    if (name === 'ExpectedToFail') return [{ kind: 'expect-failure', node }];
    const expectsError = name === 'Test' && namedArgument(chain, /^expected(?:Exceptions)?$/);
    return expectsError ? [{ kind: 'expect-failure', node, harmlessIfNew: true }] : [];
  });
}

export const java: Conventions = {
  collected: /^(?!(?:.*\/)?src\/main\/)(?:.*\/)?(?:Test[^/]*|[^/]*(?:Tests?|TestCase|IT|Spec))\.java$/s,
  holdsTests: /^[ \t]*@(?:[\w.]+\.)?(?:Parameterized|Repeated)?Test\b/m,
  read(source) {
    const isJUnit3 = source.nodes('superclass').some(({ text }) => text.endsWith('TestCase'));
    const tables = source.chainsLike(/^(?:Csv|Value)Source\(/).flatMap(lastArguments);
    return {
      definitions: classesAndMethods(source, (method) => roleOf(method, isJUnit3)),
      switches: [
        ...annotationSwitches(source),
        ...switchesAt(source, ABORTS, { kind: 'skip' }),
        ...conditionalSkips(source, /(?:^|\.)assumeTrue\(/, true),
        ...conditionalSkips(source, /(?:^|\.)assumeFalse\(/),
      ],
      assertions: [...chainedAssertions(source, ASSERTION, /^andExpect$/), ...assertStatements(source)],
      rows: [
        ...tables.flatMap((table) => elementsOf(entryOf(table)?.value ?? table) ?? []),
        ...source.chainsLike(/^(?:Arguments\.of|arguments)\(/).map(({ node }) => node),
      ],
    };
  },
};
