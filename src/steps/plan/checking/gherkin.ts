import type { Code } from 'mdast';
import { fromMarkdown } from 'mdast-util-from-markdown';
import { visit } from 'unist-util-visit';
import { oneLine } from '../../../base/markdown/escape.js';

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
