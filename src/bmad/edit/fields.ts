import { isMap, isScalar, isSeq, type Pair, type ParsedNode, type Scalar } from 'yaml';
import { readFrontMatter } from '../../base/markdown/front-matter.js';
import { yamlDocument } from '../../base/yaml/parsing.js';
import { quoted } from '../../plan-formats/formats/bmad-v7/pages.js';

/** Replaces the text from one offset of the front matter to another. Nothing else of the file is touched. */
type Splice = [from: number, to: number, text: string];

function editField(
  text: string,
  key: string,
  edit: (pair: Pair<ParsedNode, ParsedNode | null>, yaml: string) => Splice[],
): string {
  const { yaml, offset } = readFrontMatter(text);
  const { contents } = yamlDocument(yaml, { schema: 'failsafe', logLevel: 'error' });
  const pair = isMap(contents)
    ? contents.items.find((each) => isScalar(each.key) && String(each.key.value).trim().toLowerCase() === key)
    : undefined;
  return (pair ? edit(pair, yaml) : [])
    .toReversed()
    .reduce(
      (edited, [from, to, put]) => edited.slice(0, offset + from) + put + edited.slice(offset + to),
      text,
    );
}

/** Writes a value as YAML, in the same quotes as the node that it replaces. */
function written(value: string, like: ParsedNode | null | undefined): string {
  const style = isScalar(like) ? like.type : undefined;
  if (style === 'QUOTE_SINGLE') return `'${value.replaceAll("'", "''")}'`;
  const wasNumber = /^\d+$/.test(String((like as Scalar | undefined)?.value));
  const isSafe = /^\d+$/.test(value)
    ? wasNumber
    : /^(?:\p{L}|\d+-\p{L})[\p{L}\p{N}\p{M} ./-]*$/u.test(value) &&
      !/^(?:true|false|null|yes|no|on|off)$/i.test(value);
  return style === 'PLAIN' && isSafe ? value : quoted(value);
}

function replaced(node: ParsedNode, value: string, yaml: string): Splice {
  const [from, to] = node.range;
  const gap = from === to && yaml[from - 1] === ':' ? ' ' : '';
  // The range of a block scalar takes in its last line break.
  return [from, from + yaml.slice(from, to).trimEnd().length, gap + written(value, node)];
}

export function setText(text: string, key: string, value: string): string {
  return editField(text, key, ({ value: node }, yaml) => (node ? [replaced(node, value, yaml)] : []));
}

/** Gives each item of a list its new value, or removes it where that is absent, and adds others at the end. */
export function setList(text: string, key: string, values: (string | undefined)[], added: string[]): string {
  return editField(text, key, ({ key: name, value: list }, yaml) => {
    if (!isSeq(list)) return [];
    const { items, flow, range } = list;
    const lineStart = (at: number) => yaml.lastIndexOf('\n', at - 1) + 1;
    const lineEnd = (at: number) => `${yaml}\n`.indexOf('\n', at);
    const lastKept = values.findLastIndex((value) => value !== undefined);

    const splices = items.flatMap((item, index): Splice[] => {
      const value = values[index];
      const [from, to] = item.range;
      if (value !== undefined) {
        const more =
          flow && index === lastKept ? added.map((each) => `, ${written(each, item)}`).join('') : '';
        const own =
          isScalar(item) && item.value === value ? yaml.slice(from, to) : replaced(item, value, yaml)[2];
        const dangling =
          flow && index === lastKept && index < items.length - 1
            ? (/^ *,(?: +(?![ #]))?/.exec(yaml.slice(to))?.[0] ?? '')
            : '';
        return [[from, to + dangling.length, own + more]];
      }
      if (flow) return [[from, to + (/^\s*, */.exec(yaml.slice(to))?.[0].length ?? 0), '']];
      // The comment of a removed item stays.
      const comment = yaml.slice(to, lineEnd(to)).trim();
      return [
        comment
          ? [yaml.indexOf('-', lineStart(from)), lineEnd(to), comment]
          : [lineStart(from) - 1, lineEnd(to), ''],
      ];
    });

    if (flow)
      return lastKept >= 0
        ? splices
        : [[range[0] + 1, range[0] + 1, added.map((each) => written(each, items[0])).join(', ')], ...splices];
    const colon = yaml.indexOf(':', name.range[1]) + 1;
    if (lastKept < 0 && added.length === 0) return [[colon, colon, ' []'], ...splices];
    const dash = `\n${' '.repeat(range[0] - lineStart(range[0]))}- `;
    const end = lineEnd(items.at(-1)?.range[1] ?? 0);
    return [...splices, [end, end, added.map((each) => dash + written(each, items[0])).join('')]];
  });
}

/** Changes the title, and the first heading if it shows the title. */
export function setTitle(text: string, old: string, title: string): string {
  const { body } = readFrontMatter(text);
  const headed = body.replace(/^# .*/m, (heading) =>
    old && heading.endsWith(old) ? heading.slice(0, -old.length) + title : heading,
  );
  return setText(text.slice(0, text.length - body.length), 'title', title) + headed;
}
