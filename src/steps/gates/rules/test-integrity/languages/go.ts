import { bracedBlocks, type Block } from '../syntax/blocks.js';
import { CHARACTER, DOUBLE_QUOTED, SLASH_COMMENT, unquote } from '../syntax/lexemes.js';
import { anyOf, type Source } from '../syntax/source.js';
import { truthOf } from '../syntax/truth.js';
import { switchesAt, type Declaration, type Language, type Switch } from './language.js';

const FUNCTION = /func\s*(?:\([^)]*\)\s*)?(\w+)\s*[([]/y;
const TEST_NAME = /^(?:Test|Fuzz)(?![a-z])/;
const HOOK_NAME = /^(?:TestMain|init|Set[uU]p\w*|TearDown\w*|(?:Before|After)Test)$/;
const SUBTEST =
  /\b\w+\.Run\(|(?<![\w.])(?:[XPF]?)(?:It|Specify|Describe|Context|When|DescribeTable|Entry)\(/g;
const BUILD_CONSTRAINT = /^\/\/(?:go:build| ?\+build) (.*)/;
const KNOWN_TAG =
  /^(?:go1\.\d\d?|cgo|race|[am]san|gc|gccgo|tinygo|purego|appengine|unix|linux|darwin|windows|\w+bsd|dragonfly|solaris|illumos|aix|android|ios|plan9|zos|js|wasm|wasip\d|386|amd64|arm(?:64)?|(?:mips|ppc|riscv|loong|s390)\w*|goexperiment\.\w+)$/;

/** A pattern for the names by which a file knows its `*testing.T`. */
function handles({ code }: Source): string {
  const names = Array.from(
    code.matchAll(/\b(\w+) (?:\*testing\.T|testing\.TB|\*testing\.F|\*(?:check\.)?C)\b/g),
    ([, name]) => name,
  );
  return String.raw`(?:\b(?:${[...new Set(['t', ...names])].slice(0, 20).join('|')})|\b\w+\.T\(\))`;
}

function functionOf(source: Source, { head, start, end, parent }: Block): Declaration[] {
  const name = parent ? undefined : source.matchAt(FUNCTION, head.start)?.[1];
  const isSignature =
    source.code[end + 1] === '\n' || end + 1 >= source.code.length || source.code[end + 2] === ' ';
  if (!name || !isSignature) return [];
  const isExample =
    name.startsWith('Example') && /\/\/\s*(?:unordered )?output:/i.test(source.text.slice(start, end));
  const role = HOOK_NAME.test(name) ? 'hook' : TEST_NAME.test(name) || isExample ? 'test' : 'function';
  return [{ role, name, start: head.start, body: start - 1, end: end + 1 }];
}

function subtests(source: Source): Declaration[] {
  return [...source.code.matchAll(SUBTEST)].flatMap(({ 0: call, index }): Declaration[] => {
    const open = index + call.length - 1;
    const [title, body] = source.items(open);
    if (!title || !body || !source.code.startsWith('func', body.start)) return [];
    const role = /Describe\(|Context|When/.test(call) ? 'group' : 'test';
    return [
      { role, name: unquote(source.excerpt(title)), start: index, body: body.start, end: source.after(open) },
    ];
  });
}

/** A `TestMain` that never runs the tests, or that exits well whatever they say. */
function idleMain(source: Source, { name, start, body, end }: Declaration): Switch[] {
  if (name !== 'TestMain' || !source.code.slice(start, body).includes('testing.M')) return [];
  const code = source.code.slice(body, end);
  return /\bm\b|\.Run\(\)/.test(code) ? [] : [{ kind: 'skip', at: start }];
}

export const go: Language = {
  files: /\.go$/,
  collected: /^(?!(?:.*\/)?(?:[_.]|testdata\/)).*_test\.go$/s,
  holdsTests: /^func Test\w*\(\w+ \*testing\.T\)/m,
  lexicon: { opaque: anyOf([SLASH_COMMENT, /`[^`]*`?/, DOUBLE_QUOTED, CHARACTER], 'g') },
  blocks: bracedBlocks,
  read(source, blocks) {
    const functions = blocks.flatMap((block) => functionOf(source, block));
    const skip = new RegExp(String.raw`${handles(source)}\s*\.\s*Skip(?:f|Now)?\b|(?<![\w.])Skip\(`, 'g');
    return {
      declarations: [...functions, ...subtests(source)],
      switches: [
        ...switchesAt(source, skip, { kind: 'skip' }),
        ...switchesAt(source, /\b(?:[XP](?:It|Specify|Describe|Context|When|Entry)\(|os\.Exit\(0\))/g, {
          kind: 'skip',
        }),
        ...switchesAt(source, /\bF(?:It|Specify|Describe|Context|When|Entry)\(/g, { kind: 'focus' }),
        ...functions.flatMap((declared) => idleMain(source, declared)),
      ],
    };
  },
  assertion: (source) =>
    anyOf(
      [
        new RegExp(String.raw`${handles(source)}\.(?:Errorf?|Fatalf?|Fail(?:Now)?|Assert|Check)\(`),
        /\b(?:assert|require|is|must|qt)\.(?!New\()[A-Z]\w*\(|(?<![\w.])(?:assert\w*|Expect|Eventually|So)\(|\bg\.Expect\(/,
        /(?<![\w.])(?:check|verify|expect|require)\w*\(t,/,
        /\b(?:s|suite)\.(?:Require\(\)|Assert\(\)|(?:Not)?(?:Equal|Nil|Empty|Contains)\w*\(|True\(|False\(|(?:No)?Error\w*\(|Len\()/,
      ],
      'g',
    ),
  cases:
    /\}\{(?=\s*(?:\{|"_*":))|(?:[cC]ases|[tT]ests|table)\s*:?=\s*(?:\[\]|map\[string\])(?!struct)[\w.*]+\{/g,
  requiredTags({ text, code, comments }) {
    const packageAt = code.search(/\S/);
    const lines = comments
      .filter(({ start }) => start < packageAt)
      .map(({ start, end }) => text.slice(start, end));
    const [line, written] = lines.map((comment) => BUILD_CONSTRAINT.exec(comment)).find(Boolean) ?? [];
    if (!line || !written) return undefined;
    const constraint = line.includes('+build')
      ? written.trim().replaceAll(' ', ' || ').replaceAll(',', ' && ')
      : written;
    const custom = (constraint.match(/[\w.]+/g) ?? []).filter((tag) => !KNOWN_TAG.test(tag));
    const unset = constraint.replace(/[\w.]+/g, (tag) => (KNOWN_TAG.test(tag) ? tag : 'false'));
    return truthOf(unset) === false ? custom : undefined;
  },
};
