import { blocks, list, section, table } from '../../../base/markdown/blocks.js';
import { code, inline, restore } from '../../../base/markdown/escape.js';
import { gradesOf, RUBRIC, type Critique, type Grade } from './rubric.js';

function renderFindings({ findings }: Critique): string {
  const sorted = [...findings].sort((a, b) => a.severity.localeCompare(b.severity));
  return list(
    sorted.map(({ criterion, severity, quote, problem, fix }) =>
      [
        `**${RUBRIC[criterion]}, ${severity}:** ${inline(problem)}`,
        quote && `“${inline(quote)}”`,
        `_Fix:_ ${inline(fix)}`,
      ]
        .filter(Boolean)
        .join(' '),
    ),
  );
}

function renderLeftOut({ left_out = [] }: Critique): string {
  const items = left_out.map(({ path, quote }) => `${code(path)}: “${inline(quote)}”`);
  return items.length > 0 ? blocks('The PRD leaves this out of the linked documents:', list(items)) : '';
}

/** For a plan's summary: only what is still wrong. */
export function renderCritique(review: Critique): string {
  const grades = gradesOf(review);
  const good = grades.filter(({ grade }) => grade === 'good').length;
  return blocks(
    `A fresh reviewer, also a model, graded the plan as good on ${good} of ${grades.length} criteria.`,
    renderFindings(review),
    renderLeftOut(review),
  );
}

export function verdictOf({ findings, blocking_questions }: Critique): 'pass' | 'fail' {
  return blocking_questions.length > 0 || findings.some(({ severity }) => severity === 'major')
    ? 'fail'
    : 'pass';
}

export function renderReport(name: string, review: Critique, grades: Grade[]): string {
  const rows = grades.map(({ criterion, grade }) => [RUBRIC[criterion], grade]);
  return blocks(
    `## Review of ${inline(name)}: ${verdictOf(review)}`,
    'A model graded it against the rubric. A major finding or a blocking question fails it.',
    table(['Criterion', 'Grade'], rows),
    section('Questions that block the work', list(review.blocking_questions.map(inline))),
    section('Findings', renderFindings(review) || 'None.'),
    renderLeftOut(review),
  );
}

const STYLE = `:root { color-scheme: light dark }
body { font: 16px/1.5 system-ui, sans-serif; max-width: 48rem; margin: 2rem auto; padding: 0 1rem }
table { border-collapse: collapse } th, td { border: 1px solid #8886; padding: .3rem .8rem; text-align: left }
li { margin: .6rem 0; overflow-wrap: anywhere }`;

/** One file that loads nothing and runs nothing. */
export async function toHtml(markdown: string): Promise<string> {
  const [{ micromark }, { gfm, gfmHtml }] = await Promise.all([
    import('micromark'),
    import('micromark-extension-gfm'),
  ]);
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>PRD review</title>
<style>${STYLE}</style>
<main>
${micromark(restore(markdown), { extensions: [gfm()], htmlExtensions: [gfmHtml()] })}
</main>
</html>
`;
}
