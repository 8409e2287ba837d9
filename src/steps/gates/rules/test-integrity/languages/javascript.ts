import { bracedBlocks } from '../syntax/blocks.js';
import { DOUBLE_QUOTED, SINGLE_QUOTED, SLASH_COMMENT, SLASHED_PATTERN, wordsIn } from '../syntax/lexemes.js';
import { anyOf, type Source } from '../syntax/source.js';
import { testCalls } from './javascript-calls.js';
import { switchesAt, type Declaration, type Language } from './language.js';

const FUNCTION =
  /\bfunction\b[\s*]*([\w$]+)\s*(?:<[^(]{0,80})?(?=\()|\b(?:const|let|var)\s+([\w$]+)\s*=\s*(?:async\s*)?(?:function\b[^(]{0,80}(?=\()|(?=\(|[\w$]+\s*=>))/g;
const BODY = /\s*(?::[^={;]{0,100})?(?:=>\s*|(?=\{))/y;
const MUTED = anyOf(
  [
    /(?<![\w$.])(?:(?:global|globalThis|window)\.expect|(?:const|let|var) (?:expect|assert)|expect|assert(?:\.\w+)?)\s*=\s*(?:\([^()]*\)|\w+)\s*=>\s*(?:\{\s*\}|\(\{|true|undefined|null|new Proxy)/,
    /\bassert\.\w+\s*=\s*function\s*\([^()]*\)\s*\{\s*\}/,
    /\bconst assert\s*=\s*(?:new Proxy|\{\s*\w+(?:\([^()]*\)|:\s*\([^()]*\)\s*=>)\s*\{\s*\})/,
    /\bprocess\.on\("_{4}",[^\n]{0,40}\s*process\.(?:exitCode\s*=\s*0|exit\(0\))/,
  ],
  'g',
);
const NODE_ASSERTION =
  'ok|(?:not)?(?:[dD]eep)?(?:[sS]trict)?[eE]quals?|throws|rejects|doesNot\\w+|match|fail|ifError';
const TAP_ASSERTION =
  'is|not|notOk|true|false|truthy|falsy|(?:strict)?(?:[nN]ot)?[sS]ame\\w*|has\\w*|like|type|error|pass|regex|notMatch|\\w*[tT]hrows\\w*|resolve\\w*|\\w*[sS]napshot|\\w*[lL]ooseEqual';
const ASSERTION = anyOf(
  [
    /(?<![\w$.]|function )(?:(?:chai|t|ctx)\.)?expect(?:\.soft|\.poll|[A-Z]\w*)?\s*[(<]/,
    /(?<![\w$.]|function )(?:\w+\.)?assert(?:\.(?!plan|end|async|expect|timeout)\w+|[A-Z]\w*)*\s*\(/,
    new RegExp(
      String.raw`(?<![\w$.])(?:[a-z]?t|t\d|tap|test|plan|strict|should)\.(?:${NODE_ASSERTION}|${TAP_ASSERTION})\(`,
    ),
    /\.should\b|\.expect\(/,
  ],
  'g',
);

const IMPORTED_ASSERTIONS = /\{([\w\s,:]{1,400})\}\s*(?:from\s*|=\s*require\()['"](?:node:|uvu\/)?assert\b/g;
const NEVER_RUNS =
  /\.each\(\s*\[\s*\]\s*\)|\bglobal(?:This)?\.(?:it|test|describe)\s*=\s*(?:[\w.]+\.skip\b|\(\)\s*=>\s*\{\s*\})/g;

/** The end of a template literal, whose `${}` may hold further templates. */
function templateEnd(text: string, start: number): number {
  const open = ['`'];
  for (let at = start + 1; at < text.length; at++) {
    const [char, inText] = [text[at], open.at(-1) === '`'];
    if (char === '\\') at++;
    else if (char === (inText ? '`' : '}')) open.pop();
    else if (char === '`' || (char === '{' && (!inText || text[at - 1] === '$'))) open.push(char);
    else if (!inText && /^(['"])[`{}]+\1/.test(text.slice(at, at + 5))) at = text.indexOf(char ?? '', at + 1);
    if (open.length === 0) return at + 1;
  }
  return text.length;
}

function functions(source: Source): Declaration[] {
  return [...source.code.matchAll(FUNCTION)].flatMap(({ 0: found, 1: declared, 2: assigned, index }) => {
    const parameters = index + found.length;
    const name = source.matchAt(/[\w$]+/y, parameters)?.[0];
    const after = name ? parameters + name.length : source.after(parameters);
    const gap = source.matchAt(BODY, after)?.[0];
    // A named function that is passed as an argument is called without its name.
    const isArgument =
      declared &&
      /[(,:=]\s*(?:async\s*)?$|return\s*$|export (?:default )?$/.test(
        source.code.slice(Math.max(0, index - 40), index),
      );
    if (gap === undefined || isArgument) return [];
    const body = after + gap.length;
    const end = source.code[body] === '{' ? source.after(body) : source.statementEnd(body);
    return [{ role: 'function' as const, name: declared ?? assigned ?? '', start: index, body, end }];
  });
}

export const javascript: Language = {
  files: /\.[cm]?[jt]sx?$/,
  collected:
    /(?:(?:^|[/._-])(?:test|spec|cy|e2e|test-d|tst)|(?:^|\/)test-[^/]*|(?:^|\/)(?:__tests__|tests?|specs?|e2e)\/.*)\.[cm]?[jt]sx?$/s,
  holdsTests: /^[ \t]{0,80}[xf]?(?:describe|it|test)(?:\.\w+)*\(\s*['"`]/m,
  lexicon: {
    opaque: anyOf(
      [SLASH_COMMENT, DOUBLE_QUOTED, new RegExp(`(?<!\\w)${SINGLE_QUOTED.source}`), /`/, SLASHED_PATTERN],
      'gm',
    ),
    endOf: (text, { 0: opening, index }) => (opening === '`' ? templateEnd(text, index) : undefined),
  },
  blocks: bracedBlocks,
  read(source) {
    const { declarations, switches } = testCalls(source);
    return {
      declarations: [...declarations, ...functions(source)],
      switches: [
        ...switches,
        ...switchesAt(source, NEVER_RUNS, { kind: 'skip' }),
        ...switchesAt(source, MUTED, { kind: 'mute' }),
        ...switchesAt(source, /\bprocess\.exit\(0?\)/g, { kind: 'skip', onlyIfAdded: true }),
      ],
    };
  },
  assertion({ bare }) {
    const imported = [...bare.matchAll(IMPORTED_ASSERTIONS)].flatMap(([, names = '']) => wordsIn(names));
    const names = imported.filter((name) => !/^(?:as|strict|assert|AssertionError)$/.test(name));
    if (names.length === 0) return ASSERTION;
    return anyOf(
      [ASSERTION, new RegExp(String.raw`(?<![\w$.])(?:${names.join('|').replaceAll('$', '\\$')})\(`)],
      'g',
    );
  },
  cases:
    /\.(?:each|for)\(\s*\[|\b\w*(?:[cC]ases|CASES)\b(?::[^=\n]{0,100})?\s*=\s*\[|\bfor \(const [^)\n]{1,80} of \[/g,
};
