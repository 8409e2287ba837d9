import { endOfClauses, keywordBlocks, type Block } from '../syntax/blocks.js';
import { DOUBLE_QUOTED, SINGLE_QUOTED, SLASHED_PATTERN, unquote } from '../syntax/lexemes.js';
import { anyOf, type Source } from '../syntax/source.js';
import { switchesAt, type Declaration, type Language, type Switch } from './language.js';

const COMMENT = /(?<comment>#[^\n]*|^=begin\b[^]*?(?:^=end\b|(?![^]))|^__END__$[^]*)/;
/** The rest of the opening line is left as code, since it may close a bracket. */
const HEREDOC = /\n(?<=<<[~-]?['"]?(?<tag>[A-Z_]{2,30})\b[^\n]{0,100}\n)[^]*?(?:^[ \t]*\k<tag>$|(?![^]))/;
const PERCENT_LITERAL = /%[qQwWir]?(?:\([^()\n]*\)|\[[^[\]]*\]|\{[^{}]*\})/;

const EXAMPLE = 'it|its|specify|example|scenario|test|should';
const GROUP = 'describe|context|feature|shared_examples(?:_for)?|shared_context';
const DEFINITION = new RegExp(
  String.raw`(?:RSpec\.)?(?:[xf]?(?:(?<example>${EXAMPLE})|(?<group>${GROUP}))|(?<marked>skip|pending|focus)|(?<hook>before|after|around|setup|teardown))\b[ (]*|(?:def (?:self\.)?(?<method>\w+))|class (?<type>[\w:]+)`,
  'y',
);
const STATEMENT = String.raw`(?<=(?:^|[;{|]|\b(?:do|then))[ \t]{0,80})`;
const SKIP = anyOf(
  [
    new RegExp(
      String.raw`\b${STATEMENT}(?:RSpec\.)?(?:x(?:${EXAMPLE}|${GROUP})|skip|omit)\b(?![ \t]*[=.:?!])`,
    ),
    /\b(?:exit!?[ (]+(?:0|true)|exit!?$)(?<=^\s*exit.*)/,
  ],
  'gm',
);
const PENDING = new RegExp(String.raw`\b${STATEMENT}pend(?:ing)?\b(?![ \t]*[=.:?!])`, 'gm');
const FOCUS = new RegExp(
  String.raw`\b${STATEMENT}(?:RSpec\.)?(?:f(?:${EXAMPLE}|${GROUP})[ (]+["A-Z{]|focus\b(?![ \t]*[=.:?!]))`,
  'gm',
);
const WITHOUT_BLOCK = /^[ \t]*(?:it|specify|scenario)[ (]"_*"\)?[ \t]*$/gm;
const METADATA = /^:?(skip|pending|focus|if|unless)(?:$|(?::|\s*=>)\s*([^]+))/;

function argumentsOf(source: Source, { head }: Block, opening: string): string[] {
  const start = head.start + opening.length;
  const end = head.end - (source.code[head.end - 1] === '{' ? 1 : 2);
  if (opening.endsWith('(')) return source.argumentsAt(start - 1);
  return source.split({ start, end }).map((part) => source.excerpt(part));
}

function switchOf(metadata: string, at: number): Switch[] {
  const [, key, value = 'true'] = METADATA.exec(metadata) ?? [];
  if (!key) return [];
  const kind = key === 'focus' ? 'focus' : key === 'pending' ? 'expect-failure' : 'skip';
  return [{ kind, at, condition: key === 'if' ? `!(${value})` : value }];
}

function roleOf({ example, marked, hook, method }: Record<string, string | undefined>): Declaration['role'] {
  if (method)
    return method.startsWith('test_') ? 'test' : /^(?:setup|teardown)$/.test(method) ? 'hook' : 'function';
  return (example ?? marked) ? 'test' : hook ? 'hook' : 'group';
}

export const ruby: Language = {
  files: /\.rb$/,
  collected:
    /(?:^|\/)(?:spec|test)s?\/(?:.*\/)?(?:(?:test|spec)_[^/]*|[^/]*_(?:test|spec))\.rb$|^[^/]*(?:test|spec)[^/]*\.rb$/s,
  holdsTests: /^\s{0,80}(?:RSpec\.describe|def test_\w+|describe ['"A-Z].* do$)/m,
  lexicon: {
    opaque: anyOf([COMMENT, HEREDOC, DOUBLE_QUOTED, SINGLE_QUOTED, PERCENT_LITERAL, SLASHED_PATTERN], 'gm'),
  },
  blocks: keywordBlocks,
  read(source, blocks) {
    const declarations: Declaration[] = [];
    const switches = [
      ...switchesAt(source, SKIP, { kind: 'skip' }),
      ...switchesAt(source, PENDING, { kind: 'expect-failure' }),
      ...switchesAt(source, FOCUS, { kind: 'focus' }),
    ];
    for (const block of blocks) {
      const { start } = block.head;
      const { 0: opening, groups } = source.matchAt(DEFINITION, start) ?? {};
      if (!opening || !groups || declarations.at(-1)?.start === start) continue;
      const named = groups.method ?? groups.type;
      // A brace after a comma or a key opens a hash among the arguments.
      if (!named && /(?:[,:]|=>)\s*\{$/.test(source.excerpt(block.head))) continue;
      const [title = '', ...metadata] = named ? [named] : argumentsOf(source, block, opening);
      const end = endOfClauses(block);
      declarations.push({ role: roleOf(groups), name: unquote(title), start, body: block.start - 1, end });
      switches.push(...metadata.flatMap((item) => switchOf(item, start)));
    }
    for (const { 0: line, index } of source.code.matchAll(WITHOUT_BLOCK)) {
      const [start, end] = [index + line.indexOf('"'), index + line.lastIndexOf('"') + 1];
      declarations.push({
        role: 'test',
        name: unquote(source.excerpt({ start, end })),
        start,
        body: end,
        end,
      });
      switches.push({ kind: 'skip', at: start, onlyIfAdded: true });
    }
    return { declarations, switches };
  },
  assertion: () =>
    /(?<![\w.:]|def )(?:(?:assert|refute)\w*|flunk|is_expected|expect(?=\s*[({])|should(?:_not)?(?= [a-z])|it_behaves_like|include_examples)\b|\.(?:(?:must|wont)_\w+|should(?:_not)?)\b/g,
  cases: /\b\w*(?:cases|CASES)\s*=\s*[[{]/g,
};
