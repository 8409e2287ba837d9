import { isFixture, isProse, isSource } from '../../../../base/paths.js';
import type { Observation } from '../../../../domain/findings/finding.js';
import type { ChangedFile, Line } from '../../../../systems/git/diff.js';
import { introducedLines } from '../../change.js';
import type { Change } from '../../rule.js';

// An attribute can make git write longer markers. A bare row of more than seven is a heading's underline.
const MARKER = /^(?:<{7}|>{7}|<{7,} [^<>\s].*|>{7,} [^<>\s].*)$/;
/** A row of arrows on both sides of a title is decoration. */
const BANNER = /[<>]{3}\s*$/;

const isMarker = (text: string) => MARKER.test(text) && (text.length === 7 || !BANNER.test(text));

/** What opens and closes a text of many lines, in which a tool or a manual may show a conflict. */
const QUOTES: [files: RegExp, quote: RegExp][] = [
  [/\.(?:mdx?|markdown)$/i, /^ {0,3}(?:```|~~~)/gm],
  [/\.(?:adoc|asciidoc)$/i, /^(?:----|\.\.\.\.)\r?$/gm],
  [/\.(?:[cm]?[jt]sx?|go)$/, /(?<![\\'"])`|(?<=['"])`(?!['"])/g],
  [/\.(?:py|java|kts?|cs|swift|scala|exs?|toml)$/, /"""|'''/g],
  [/\.rs$/, /r#+"|"#+/g],
];

function isInHereDocument(above: string): boolean {
  const opening = [...above.matchAll(/(?<!<)<<[-~]?\s?\\?['"]?([A-Z_]{2,})\b/g)].at(-1);
  return opening !== undefined && !new RegExp(`^\\s*${opening[1]}\\b`, 'm').test(above.slice(opening.index));
}

function isQuoted(path: string, above: string): boolean {
  if (/\.(?:rb|sh|bash|bats|pl|php)$/.test(path)) return isInHereDocument(above);
  const [, quote] = QUOTES.find(([files]) => files.test(path)) ?? [];
  return quote !== undefined && (above.match(quote)?.length ?? 0) % 2 === 1;
}

/** In a program, half a conflict is as broken as a whole one. Elsewhere a lone marker may be a quotation. */
function firstConflict(file: ChangedFile, markers: Line[], lines: string[]): Line | undefined {
  const has = (sign: string) => markers.some(({ text }) => text.startsWith(sign));
  const isWhole = has('<') && has('>');
  return markers.find(
    ({ number, text }) =>
      (isWhole || (text.length > 7 && (!isProse(file.path) || /^<+ HEAD$/.test(text)))) &&
      !isQuoted(file.path, lines.slice(0, number - 1).join('\n')),
  );
}

export async function conflictMarkers({ files, after }: Change): Promise<Observation[]> {
  const marked = new Map<ChangedFile, Line[]>();
  for (const { file, line } of introducedLines(files, isMarker)) {
    if (!marked.has(file)) marked.set(file, []);
    marked.get(file)?.push(line);
  }
  const texts = await after.read([...marked.keys()].map(({ path }) => path));
  return [...marked].flatMap(([file, markers]): Observation[] => {
    const { path, id } = file;
    const marker = firstConflict(file, markers, (texts.get(path) ?? '').split('\n'));
    if (!marker) return [];
    const isSample =
      isFixture(path) ||
      (/(?:^|\/)(?:tests?|spec)\//.test(path) && !isSource(path) && /conflict|merge/i.test(path));
    return [
      {
        rule: 'conflict-marker',
        severity: isSample ? 'LOW' : 'HIGH',
        path,
        line: marker.number,
        proof: marker.text,
        context: id,
        summary: isSample ? 'A fixture holds conflict markers.' : 'A merge conflict is left in the file.',
        fix: isSample ? 'Make sure that they are meant.' : 'Resolve the conflict.',
      },
    ];
  });
}
