import { bracedBlocks } from '../syntax/blocks.js';
import { CHARACTER, SLASH_COMMENT } from '../syntax/lexemes.js';
import { anyOf, Source, type Span } from '../syntax/source.js';
import { switchesAt, type Language, type Switch } from './language.js';
import { members } from './members.js';

const RAW_STRING = /\bb?r(?<fence>#*)"[^]*?(?:"\k<fence>|(?![^]))/;
const STRING = /"[^"\\]*(?:\\[^][^"\\]*)*"?/;
const TEST =
  /#\s*\[\s*(?:\w+::)*(?:test|rstest|test_case|quickcheck|\w+_test)\b|#\[cfg_attr\([^\]]*,\s*(?:\w+::)*test\)/;
const FOR_TESTS = /#\[cfg\((?:all\()?test\b/;
const MODULE = /\bmod\s+(\w+)/g;
const SHELF_FEATURE = /^feature\s*=\s*"_*(?:never|disabled?|broken|ignored?|skip(?:ped)?|non_?existent)\b/;
const KNOWN_FLAG =
  /^(?:unix|windows|miri|loom|debug_assertions|doc\w*|fuzzing|nightly|coverage\w*|tarpaulin\w*|(?:no|has)_\w+|\w+_unstable)$/;

/** A `cfg` predicate as an ordinary condition. A flag that nobody sets is false. */
function conditionOf(source: Source, predicate: Span | undefined, depth = 0): string {
  if (!predicate || depth > 8) return 'unknown';
  const text = source.excerpt(predicate);
  const [call, operator] = /^(all|any|not)\s*\(/.exec(text) ?? [];
  if (!call) {
    if (text === 'test' || text === 'true') return 'true';
    if (SHELF_FEATURE.test(text)) return 'false';
    return text.includes('=') || KNOWN_FLAG.test(text) ? text.replace(/\W+/g, '_') : 'false';
  }
  const terms = source
    .items(predicate.start + call.length - 1)
    .map((term) => conditionOf(source, term, depth + 1));
  if (operator === 'not') return `!${terms.join()}`;
  return operator === 'all'
    ? `(${[...terms, 'true'].join(' && ')})`
    : `(${[...terms, 'false'].join(' || ')})`;
}

function conditionalSwitches(source: Source, holdsTest: (at: number) => boolean): Switch[] {
  return [...source.code.matchAll(/#(!?)\s*\[\s*cfg(_attr)?\s*\(/g)].flatMap((match): Switch[] => {
    const [predicate, ...attributes] = source.items(match.index + match[0].length - 1);
    const [condition, at] = [conditionOf(source, predicate), match.index];
    if (!match[2]) return match[1] || holdsTest(at) ? [{ kind: 'skip', at, condition: `!${condition}` }] : [];
    const ignores = attributes.some((attribute) => source.excerpt(attribute).startsWith('ignore'));
    return ignores ? [{ kind: 'skip', at, condition }] : [];
  });
}

export const rust: Language = {
  files: /\.rs$/,
  collected: /(?:^|\/)(?:src|tests)\/|^(?:lib|main)\.rs$/,
  holdsTests: anyOf([TEST, FOR_TESTS, /#\[ignore\b/]),
  lexicon: { opaque: anyOf([SLASH_COMMENT, RAW_STRING, STRING, CHARACTER], 'g') },
  blocks: bracedBlocks,
  read(source) {
    const declarations = [
      ...members(source, MODULE)
        .filter(({ name, preamble }) => FOR_TESTS.test(preamble) || /test/.test(name))
        .map((member) => ({ ...member, role: 'group' as const })),
      ...members(source, /\bfn\s+(\w+)/g).map((member) => ({
        ...member,
        role: TEST.test(member.preamble) ? ('test' as const) : ('function' as const),
      })),
    ];
    const marked = new Set(
      declarations
        .filter(({ role }) => role !== 'function')
        .flatMap(({ start, preamble }) => Array.from(preamble.matchAll(/#/g), ({ index }) => start + index)),
    );
    return {
      declarations,
      switches: [
        ...switchesAt(source, /#\s*\[\s*ignore\b/g, { kind: 'skip' }),
        ...switchesAt(source, /#\s*\[\s*should_panic\b/g, { kind: 'expect-failure', onlyIfAdded: true }),
        ...switchesAt(source, /\bmacro_rules!\s*assert(?:_eq|_ne)?\b/g, { kind: 'mute', onlyIfAdded: true }),
        ...conditionalSwitches(source, (at) => marked.has(at)),
      ],
    };
  },
  assertion: () => /\b(?:\w*assert\w*|panic)!|\bassert_\w+\(|\.(?:unwrap_err|expect_err|assert)\(/g,
  cases: /(?<row>#\[(?:test_)?case(?:::\w+)?\()|\blet \w*cases\b[^=\n]{0,100}= (?:&|vec!)?\[/g,
};

function testModules(text: string): Span[] {
  const found = members(new Source(text, rust.lexicon), /\b(?:mod|fn)\s+(\w+)/g);
  let end = 0;
  return found.filter((member) => {
    const outermost = member.start >= end && (FOR_TESTS.test(member.preamble) || TEST.test(member.preamble));
    if (outermost) end = member.end;
    return outermost;
  });
}

/** One version of a Rust file, with the inline tests of another in place of its own. */
export function withInlineTests(code: string, tests: string): string {
  const own = testModules(code);
  const kept = [...own, { start: code.length }].map(({ start }, index) =>
    code.slice(own[index - 1]?.end ?? 0, start),
  );
  return [kept.join(''), ...testModules(tests).map(({ start, end }) => tests.slice(start, end)), ''].join(
    '\n',
  );
}
