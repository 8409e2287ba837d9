import {
  chainsIn,
  elementsOf,
  literalOf,
  type Chain,
  type SyntaxNode,
} from '../../../../../base/syntax/index.js';
import { anyOf } from '../../../../../base/text/patterns.js';
import type { Source } from '../outline/source.js';
import { truthOf } from '../outline/truth.js';
import { wordsIn } from '../words.js';
import type { Conventions, Definition, WrittenSwitch } from './conventions.js';
import { chainedAssertions, lastArguments, rowsOfVariables, switchesAt, titleOf } from './shared.js';

const TEST_NAME = /^(?:Test|Fuzz)(?![a-z])/;
const HOOK_NAME = /^(?:TestMain|init|Set[uU]p\w*|TearDown\w*|(?:Before|After)Test)$/;
const HANDLE_TYPE = /^\*?(?:testing\.(?:T|TB|F)|(?:check\.)?C)$/;
const GINKGO = '(?:It|Specify|Describe|Context|When|DescribeTable|Entry)';
const SUBTEST = new RegExp(String.raw`^(?:\w+\.Run|[XPF]?${GINKGO})\(\)$`);
const LIBRARY_ASSERTION = anyOf([
  /^(?:assert|require|is|must|qt)\.(?!New\()[A-Z]\w*\(|^(?:assert\w*|(?:g\.)?Expect|Eventually|So)\(/,
  /^(?:s|suite)\.(?:Require|Assert|(?:Not)?(?:Equal|Nil|Empty|Contains)\w*|True|False|(?:No)?Error\w*|Len)\(/,
  /^(?:check|verify|expect|require)[A-Z]\w*\(/,
]);
const BUILD_CONSTRAINT = /^\/\/(?:go:build| ?\+build) (.*)/;
const KNOWN_TAG =
  /^(?:go1\.\d\d?|cgo|race|[am]san|gc|gccgo|tinygo|purego|appengine|unix|linux|darwin|windows|\w+bsd|dragonfly|solaris|illumos|aix|android|ios|plan9|zos|js|wasm|wasip\d|386|amd64|arm(?:64)?|(?:mips|ppc|riscv|loong|s390)\w*|goexperiment\.\w+)$/;

/** A pattern for the names by which a file knows its `*testing.T`. */
function handlePattern(source: Source): string {
  const parameters = source
    .nodes('parameter_declaration')
    .filter((node) => HANDLE_TYPE.test(node.field('type')?.text ?? ''));
  const names = new Set(['t', ...parameters.flatMap((node) => node.field('name')?.text ?? [])]);
  return String.raw`^(?:${[...names].join('|')}|\w+\.T\(\))`;
}

function functionOf(node: SyntaxNode): Definition {
  const name = node.field('name')?.text ?? '';
  const isExample = name.startsWith('Example') && /\/\/\s*(?:unordered )?output:/i.test(node.text);
  const role = HOOK_NAME.test(name) ? 'hook' : TEST_NAME.test(name) || isExample ? 'test' : 'function';
  return { role, name, node, body: node.field('body'), isExported: true };
}

function subtestOf(chain: Chain): Definition[] {
  const [title, body] = lastArguments(chain);
  if (body?.type !== 'func_literal') return [];
  const role = /Describe\(|Context|When/.test(chain.shape) ? 'group' : 'test';
  return [{ role, name: titleOf(title), node: chain.node, body }];
}

/** A `TestMain` that never runs the tests, and an exit that succeeds whatever they said. */
function exitsEarly(source: Source, functions: Definition[]): WrittenSwitch[] {
  const idle = functions.filter(({ name, node, body }) => {
    const handle = node.field('parameters')?.parts[0];
    if (name !== 'TestMain' || !body || !handle?.text.endsWith('testing.M')) return false;
    return !wordsIn(source.code.slice(body.start, body.end)).includes(handle.field('name')?.text ?? '');
  });
  const exits = source.chainsLike(/^os\.Exit\(/).filter((chain) => literalOf(lastArguments(chain)[0]) === 0);
  return [...idle, ...exits].map(({ node }) => ({ kind: 'skip', node }));
}

/**
 * A test that recovers from any panic and reports none, so that a crash ends it as passed.
 * One that ends by failing asks for the panic.
 */
function hiddenPanics(source: Source, failure: RegExp): WrittenSwitch[] {
  const failures = source.chainsLike(anyOf([failure, LIBRARY_ASSERTION])).map(({ node }) => node);
  return source.nodes('defer_statement').flatMap((node): WrittenSwitch[] => {
    const calls = chainsIn(node).filter(({ shape }) => /\w\(\)/.test(shape));
    const onlyRecovers = calls.every(({ shape }) => /^recover\(|\.Logf?\(|^fmt\.Print/.test(shape));
    if (!onlyRecovers || !/\brecover\(\)/.test(node.text) || /[^_] = /.test(node.text)) return [];
    const later = node.parent?.parts.filter(({ start }) => start > node.start) ?? [];
    const asksForPanic = later.some(({ text }) => failure.test(text));
    const checksLater = later.some((statement) => failures.some((each) => statement.contains(each)));
    return checksLater && !asksForPanic ? [{ kind: 'mute', node }] : [];
  });
}

function rowsOf(source: Source): SyntaxNode[] {
  const ofStructs = source
    .nodes('composite_literal')
    .filter((node) => node.field('type')?.parts.at(-1)?.type === 'struct_type');
  const rows = [
    ...ofStructs.flatMap((node) => elementsOf(node) ?? []),
    ...rowsOfVariables(source, /(?:cases|tests|table)$/i),
  ];
  return [...new Set(rows)];
}

function requiredTags(source: Source): string[] | undefined {
  const packageStart = source.nodes('package_clause')[0]?.start ?? 0;
  const header = source.nodes('comment').filter(({ start }) => start < packageStart);
  const [line, written] = header.map(({ text }) => BUILD_CONSTRAINT.exec(text)).find(Boolean) ?? [];
  if (!line || !written) return undefined;
  const constraint = line.includes('+build')
    ? written.trim().replaceAll(' ', ' || ').replaceAll(',', ' && ')
    : written;
  const withCustomTagsUnset = constraint.replace(/[\w.]+/g, (tag) =>
    KNOWN_TAG.test(tag) ? `tag_${tag.replace('.', '_')}` : 'false',
  );
  const condition = source.parseExpression(withCustomTagsUnset);
  if (!condition || truthOf(condition) !== false) return undefined;
  return (constraint.match(/[\w.]+/g) ?? []).filter((tag) => !KNOWN_TAG.test(tag));
}

export const go: Conventions = {
  collected: /^(?!(?:.*\/)?(?:[_.]|testdata\/)).*_test\.go$/s,
  holdsTests: /^func Test\w*\(\w+ \*testing\.T\)/m,
  read(source) {
    const handle = handlePattern(source);
    const functions = source.nodes('function_declaration', 'method_declaration').map(functionOf);
    const skip = new RegExp(String.raw`${handle}\.Skip(?:f|Now)?\b|^Skip\(|^[XP]${GINKGO}\(`);
    const failure = new RegExp(String.raw`${handle}\.(?:Errorf?|Fatalf?|Fail(?:Now)?|Assert|Check)\(`);
    return {
      definitions: [...functions, ...source.chainsLike(SUBTEST).flatMap(subtestOf)],
      switches: [
        ...switchesAt(source, skip, { kind: 'skip' }),
        ...switchesAt(source, new RegExp(String.raw`^F${GINKGO}\(`), { kind: 'focus' }),
        ...exitsEarly(source, functions),
        ...hiddenPanics(source, failure),
      ],
      assertions: chainedAssertions(source, anyOf([failure, LIBRARY_ASSERTION])),
      rows: rowsOf(source),
    };
  },
  requiredTags,
};
