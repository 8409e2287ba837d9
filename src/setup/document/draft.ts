import { z } from 'zod';
import { blocks, list } from '../../base/markdown/blocks.js';
import { inline as words } from '../../base/markdown/escape.js';
import { placeLink } from '../../base/markdown/place.js';
import { masked } from '../../domain/findings/secrets.js';
import { citationChecker } from '../../steps/runtime/citations.js';
import type { Tree } from '../../systems/git/tree.js';
import type { Page } from './pages.js';

const text = z.string().trim().min(1);
const citation = z.object({ path: text, line: z.int().positive(), quote: text });
const statement = z.object({ text, citations: z.array(citation) });
const page = z.array(z.object({ heading: text, statements: z.array(statement) }));

export const answerSchema = z.object({
  architecture: page,
  project_context: page,
  questions: z.array(text).default([]),
});
export type Answer = z.infer<typeof answerSchema>;

export interface Draft {
  path: string;
  /** Absent if no statement passed the check. */
  text: string | undefined;
  left_out: { statement: string; reason: string }[];
}

function banner(commit: string): string {
  return `> **A model's draft, for review.** \`epicline document\` wrote it from commit ${commit.slice(0, 7)}. Code found each cited line, but nobody has checked what is said about it. Correct the page, then delete this note.`;
}

/**
 * Builds a page from the agent's answer. Agents take it for fact, so it keeps only statements whose citations
 * all hold.
 */
export async function draftOf(tree: Tree, { field, path, title }: Page, answer: Answer): Promise<Draft> {
  const cited = answer[field].flatMap(({ statements }) => statements).flatMap(({ citations }) => citations);
  const { proof } = await citationChecker(tree, cited);
  const checked = answer[field].map(({ heading, statements }) => ({
    heading,
    statements: statements.map(({ text, citations }) => {
      const failed = citations.find((each) => !proof(each));
      const reason =
        citations.length === 0 ? 'it cites nothing' : failed && `its quote is not in ${failed.path}`;
      const places = citations.flatMap((each) => proof(each) ?? []).map(({ path, line }) => ({ path, line }));
      return { text, reason, places };
    }),
  }));

  const sections: string[] = [];
  const left_out: Draft['left_out'] = [];
  for (const { heading, statements } of await masked(checked)) {
    const items: string[] = [];
    for (const { text, reason, places } of statements) {
      const links = places.map((place) => placeLink(place.path, place.line, '..'));
      if (reason) left_out.push({ statement: text, reason });
      else items.push(`${words(text)} (${links.join(', ')})`);
    }
    if (items.length > 0) sections.push(blocks(`## ${words(heading)}`, list(items)));
  }
  const whole = `${blocks(`# ${title}`, banner(tree.commit), ...sections)}\n`;
  return { path, text: sections.length > 0 ? whole : undefined, left_out };
}
