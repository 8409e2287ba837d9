import { bracedBlocks } from '../syntax/blocks.js';
import { CHARACTER, DOUBLE_QUOTED, TRIPLE_QUOTED } from '../syntax/lexemes.js';
import { anyOf } from '../syntax/source.js';
import { skipsOn, switchesAt, type Declaration, type Language } from './language.js';
import { CLASS, members, METHOD, type Member } from './members.js';

/** Code that the preprocessor always drops is as good as a comment. */
const COMMENT =
  /(?<comment>\/\/[^\n]*|\/\*[^]*?(?:\*\/|(?![^]))|#if\s+(?:false|0|!true|NEVER\w*|DISABLED?\w*|SKIP\w*)\b[^]*?(?:#e(?:ndif|lse|lif)|(?![^]))|#(?:if|else|elif|endif|region|endregion|pragma)\b[^\n]*)/;
const VERBATIM = /@\$?"[^"]*(?:""[^"]*)*"?/;

const attribute = (names: string) =>
  new RegExp(String.raw`[[,]\s*(?:[\w.]+\.)?(?:${names})(?:Attribute)?\s*[\](,]`);
const TEST = attribute(String.raw`\w*Fact|\w*Theory|Test|TestCase|TestCaseSource|(?:Data)?TestMethod`);
const HOOK = attribute(String.raw`\w*SetUp|\w*TearDown|\w+Initialize|\w+Cleanup`);
const SKIP = anyOf(
  [
    attribute('Ignore|Explicit'),
    /\b(?:Skip|Ignore|IgnoreReason|Explicit)\s*=\s*(?!null|false)(?<=\[\w+\([^\]]{0,300})(?![^\]]{0,300}Skip(?:When|Unless))/,
    /\bAssert\.(?:Ignore|Inconclusive|Skip)\(/,
    /\bthrow new (?:Skip|Ignore|Inconclusive)Exception\b/,
  ],
  'g',
);
const ASSERTION =
  /\b\w*Assert\.(?!Ignore|Inconclusive|Skip|Multiple)\w+|\.(?:Should\w*|Verify\w*|Received)\s*[(<]/g;

function roleOf({ name, preamble }: Member, code: string): Declaration['role'] {
  const inPlainClass = /TestMethod\b/.test(preamble) && !code.includes('TestClass');
  const hidden = /\bprivate\s/.test(preamble) || inPlainClass;
  if (TEST.test(preamble) && !hidden) return 'test';
  return HOOK.test(preamble) || /Tests?$|^Dispose$/.test(name) ? 'hook' : 'function';
}

export const csharp: Language = {
  files: /\.cs$/,
  collected: /(?:(?:^|[/.])[Tt]ests?|Tests?|Specs?)(?:[/.].*)?\.cs$/s,
  holdsTests: TEST,
  lexicon: { opaque: anyOf([COMMENT, TRIPLE_QUOTED, VERBATIM, DOUBLE_QUOTED, CHARACTER], 'g') },
  blocks: bracedBlocks,
  read: (source) => ({
    declarations: [
      ...members(source, CLASS).map((member) => ({ ...member, role: 'group' as const })),
      ...members(source, METHOD).map((member) => ({ ...member, role: roleOf(member, source.code) })),
    ],
    switches: [
      ...switchesAt(source, SKIP, { kind: 'skip' }),
      ...switchesAt(source, /\bAssert\.Pass\(/g, { kind: 'skip', onlyIfAdded: true }),
      ...switchesAt(source, /\[ExpectedException\b/g, { kind: 'expect-failure', onlyIfAdded: true }),
      ...skipsOn(source, /\b(?:Skip\.If|Assert\.SkipWhen)\(/g, true),
      ...skipsOn(source, /\b(?:Skip\.IfNot|Assert\.SkipUnless|Assume\.That)\(/g, false),
    ],
  }),
  assertion: () => ASSERTION,
  cases: /(?<row>\b(?:InlineData|TestCase|DataRow)\()/g,
};
