import type { Code } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { visit } from 'unist-util-visit';
import { fence, oneLine } from '../../../base/markdown/escape.js';
import { plannedStories, withStories, type Plan } from '../../../domain/plan/plan.js';

function isGherkin({ lang, value }: Code): boolean {
  return lang ? /^(gherkin|feature|cucumber)$/i.test(lang) : /^\s*(Feature:|Scenario\b|Given )/.test(value);
}

/** The Gherkin fences in a criterion. */
export function gherkinIn(criterion: string): string[] {
  const sources: string[] = [];
  if (/```|~~~/.test(criterion))
    visit(fromMarkdown(criterion), 'code', (node) => void (isGherkin(node) && sources.push(node.value)));
  return sources;
}

/** Several lines of Gherkin with no fence, and no Markdown that a fence would spoil. */
function isBareGherkin(criterion: string): boolean {
  return (
    /^(Feature:|Scenario( Outline)?:|Given ).*\n/.test(criterion) &&
    !/`|~~~|\*\*|\]\(|\n\s*[-*] /.test(criterion)
  );
}

/** Outside a fence, Markdown takes away a scenario's indentation and tables. What `before` has stays as it is. */
export function withGherkinFenced(plan: Plan, before: Plan | undefined): Plan {
  const tickets = (before ? plannedStories(before) : []).flatMap((story) => [story, ...story.tasks]);
  const old = new Set(tickets.flatMap(({ acceptance = [] }) => acceptance));
  const fenced = (criterion: string) =>
    isBareGherkin(criterion) && !old.has(criterion) ? fence(criterion, 'gherkin') : criterion;
  return withStories(plan, (story) => ({
    ...story,
    acceptance: story.acceptance.map(fenced),
    tasks: story.tasks.map((task) => ({ ...task, acceptance: task.acceptance?.map(fenced) })),
  }));
}

/** Gives a function that says what is wrong with a fence's Gherkin. */
export async function loadGherkin(): Promise<(source: string) => string | undefined> {
  const { AstBuilder, compile, dialects, GherkinClassicTokenMatcher, Parser } =
    await import('@cucumber/gherkin');
  const newId = () => '';

  return (source) => {
    const language = /^\s*#\s*language\s*:\s*(\S+)/m.exec(source)?.[1] ?? 'en';
    const dialect = Object.hasOwn(dialects, language) ? dialects[language] : undefined;
    if (!dialect) return `Gherkin has no language \`${language}\``;
    // A criterion is mostly a scenario or bare steps, and the parser wants a whole file.
    const lines = source.split('\n').map((line) => line.trim());
    const has = (keywords: readonly string[]) =>
      keywords.some((word) => lines.some((line) => line.startsWith(`${word}:`)));
    const { feature, scenario, scenarioOutline } = dialect;
    const head = has(feature)
      ? []
      : [feature[0], ...(has([...scenario, ...scenarioOutline]) ? [] : [scenario[0]])];
    try {
      const parser = new Parser(new AstBuilder(newId), new GherkinClassicTokenMatcher(language));
      const cases = compile(parser.parse([...head.map((word) => `${word}:`), source].join('\n')), '', newId);
      return cases.length === 0 || cases.some(({ steps }) => steps.length === 0)
        ? 'it needs a scenario, and each scenario needs steps such as Given, When and Then'
        : undefined;
    } catch (error) {
      const [, line, said] = /\((\d+):\d+\): (.*)/.exec(String(error)) ?? [];
      return said
        ? `line ${Math.max(1, Number(line) - head.length)}: ${said.replace(/^expected: .*?, got /, 'unexpected ')}`
        : oneLine(String(error));
    }
  };
}
