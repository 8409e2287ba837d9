interface Fence {
  index: number;
  marks: string;
  language: string;
}

const FENCE = /^\s*(`{3,}|~{3,})\s*([^`]*)$/;
const isMarkdown = ({ language }: Fence) => /^(?:md|markdown)$/i.test(language);

/** The first heading that follows a blank line. `# …` is left out, as code has comments like that. */
function headingIn(lines: string[], from: number, to: number): number | undefined {
  for (let at = from + 2; at < to; at++)
    if (/^#{2,6} \S/.test(lines[at] ?? '') && lines[at - 1]?.trim() === '') return at;
  return undefined;
}

/** Finds the fence that closes a block, assuming that each fence with a language opens a nested block. */
function nestedEnd(fences: Fence[]): number {
  let depth = 1;
  return fences.findIndex(({ language }) => (depth += language ? 1 : -1) === 0);
}

/** A block has few fences inside it, and the cap keeps the search linear. */
const LOOK_AHEAD = 40;

/**
 * Repairs nested and unclosed code fences. Markdown allows neither, and would read the headings after them as
 * code.
 */
export function mendFences(original: string[]): string[] {
  const lines = [...original];
  const fences = lines.flatMap((line, index) => {
    const [, marks, language = ''] = FENCE.exec(line) ?? [];
    return marks ? { index, marks, language: language.trim() } : [];
  });

  let done = -1;
  for (const [at, opening] of fences.entries()) {
    if (opening.index <= done) continue;
    const later = fences
      .slice(at + 1, at + LOOK_AHEAD)
      .filter(({ marks }) => marks.startsWith(opening.marks));
    const closing = later.find(({ language }) => !language);
    done = closing?.index ?? lines.length;
    if (later[0] === closing && closing) continue;

    const nested = later[nestedEnd(later)];
    const heading = isMarkdown(opening)
      ? undefined
      : headingIn(lines, opening.index, nested?.index ?? later[0]?.index ?? lines.length);
    if (heading !== undefined && heading < (later[0]?.index ?? lines.length)) {
      done = heading - 1;
      lines[done] = opening.marks;
    } else if (nested && heading === undefined) {
      done = nested.index;
      for (const { index } of later)
        if (index < done) lines[index] = lines[index]?.replace(/[`~]/g, '.') ?? '';
    }
  }
  return lines;
}
