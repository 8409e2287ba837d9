import { bracedBlocks } from '../syntax/blocks.js';
import { CHARACTER, DOUBLE_QUOTED, SLASH_COMMENT, TRIPLE_QUOTED } from '../syntax/lexemes.js';
import { anyOf } from '../syntax/source.js';
import { skipsOn, switchesAt, type Declaration, type Language } from './language.js';
import { CLASS, members, METHOD, type Member } from './members.js';

const TEST =
  /@(?:[\w.]+\.)?(?:Test|ParameterizedTest|RepeatedTest|TestFactory|TestTemplate|Theory|Property)\b/;
const HOOK = /@(?:[\w.]+\.)?(?:Before|After)\w*|\b(?:setUp|tearDown)\(/;
const HIDDEN = /\b(?:private|static)\s/;
const SKIP = anyOf(
  [
    /@(?:[\w.]+\.)?(?:Disabled|Ignore)\b/,
    /\benabled\s*=\s*false(?<=@Test\s*\([^)]{0,200})/,
    /@DisabledOnOs\((?=[^)]*LINUX)(?=[^)]*MAC)(?=[^)]*WINDOWS)/,
    /\bthrow new (?:[\w.]+\.)?(?:Skip|TestAborted|AssumptionViolated)Exception\b/,
    /(?:\bAssumptions\.|(?<![\w.]))abort\(/,
  ],
  'g',
);
const EXPECTED_EXCEPTION = /\bexpected(?:Exceptions)?\s*=(?<=@Test\s*\([^)]{0,200})/g;
const ASSERTION =
  /(?<![\w.])(?:[\w.]+\.)?(?:assert\w+|verify\w*|fail)\s*\(|\b(?<keyword>assert)\b|\.andExpect\(/g;

function roleOf({ name, preamble }: Member, isJUnit3: boolean): Declaration['role'] {
  const marked = TEST.test(preamble) || (isJUnit3 && name.startsWith('test'));
  if (marked && !HIDDEN.test(preamble)) return 'test';
  return HOOK.test(preamble) ? 'hook' : 'function';
}

export const java: Language = {
  files: /\.java$/,
  collected: /^(?!(?:.*\/)?src\/main\/)(?:.*\/)?(?:Test[^/]*|[^/]*(?:Tests?|TestCase|IT|Spec))\.java$/s,
  holdsTests: TEST,
  lexicon: { opaque: anyOf([SLASH_COMMENT, TRIPLE_QUOTED, DOUBLE_QUOTED, CHARACTER], 'g') },
  blocks: bracedBlocks,
  read(source) {
    const isJUnit3 = /\bextends\s+\w*TestCase\b/.test(source.code);
    return {
      declarations: [
        ...members(source, CLASS).map((member) => ({ ...member, role: 'group' as const })),
        ...members(source, METHOD).map((member) => ({ ...member, role: roleOf(member, isJUnit3) })),
      ],
      switches: [
        ...switchesAt(source, SKIP, { kind: 'skip' }),
        ...switchesAt(source, /@ExpectedToFail\b/g, { kind: 'expect-failure' }),
        ...switchesAt(source, EXPECTED_EXCEPTION, { kind: 'expect-failure', onlyIfAdded: true }),
        ...skipsOn(source, /\b(?:Assum\w+\.)?assumeTrue\(/g, false),
        ...skipsOn(source, /\b(?:Assum\w+\.)?assumeFalse\(/g, true),
      ],
    };
  },
  assertion: () => ASSERTION,
  cases: /@(?:Csv|Value)Source\(\s*(?:\w+\s*=\s*)?\{|(?<row>\b(?:Arguments\.of|arguments)\()/g,
};
