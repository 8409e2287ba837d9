import { z } from 'zod';
import { count } from '../../base/markdown/blocks.js';
import { oneLine, truncate } from '../../base/markdown/escape.js';
import { quotedLine } from '../../domain/findings/quote.js';
import { asHalt } from '../../domain/halt.js';
import type { Story } from '../../plan-formats/index.js';
import { citationChecker } from '../../steps/runtime/citations.js';
import { configAt } from '../../steps/runtime/trusted-config.js';
import { agentAvailability } from '../../systems/agent/availability.js';
import { withTrustedAgent } from '../../systems/agent/trusted-agent.js';
import { askRole } from '../../systems/agent/role.js';
import type { Git } from '../../systems/git/git.js';
import { Tree } from '../../systems/git/tree.js';
import type { Evidence, Result } from './evidence.js';

const answer = z.object({
  criteria: z.array(
    z.object({
      number: z.int(),
      result: z.enum(['verified', 'partial', 'missing']),
      reason: z.string(),
      evidence: z.array(z.object({ path: z.string(), line: z.int(), quote: z.string() })),
    }),
  ),
});

export interface Criterion {
  name: string;
  text: string;
  result: Result;
  reason: string;
  evidence: Evidence[];
}

export interface AgentAccess {
  key: string | undefined;
  /** The ref whose config and prompt count. */
  trusted: string;
  log: (text: string) => void;
}

const ROLE = {
  role: 'claim-checker',
  prompt: new URL('./prompts/claim-checker.md', import.meta.url),
  tier: 'standard',
  answer,
} as const;

async function believed(
  story: Story,
  given: z.infer<typeof answer>,
  code: Tree,
  plans: Set<string>,
): Promise<Criterion[]> {
  const check = await citationChecker(
    code,
    given.criteria.flatMap(({ evidence }) => evidence),
  );
  return story.criteria.map((text, index) => {
    const criterion = { name: `AC${index + 1}`, text };
    const said = given.criteria.find(({ number }) => number === index + 1);
    const evidence = (said?.evidence ?? []).flatMap((citation): Evidence[] => {
      const place = check.proof(citation);
      if (!place || plans.has(place.path)) return [];
      const note = truncate(quotedLine(citation.quote), 200);
      return [{ state: 'present', path: place.path, line: place.line, note }];
    });
    if (said && (evidence.length > 0 || said.result === 'missing'))
      return { ...criterion, result: said.result, reason: truncate(oneLine(said.reason), 500), evidence };
    const reason = said ? "The agent's evidence is not in the code." : 'The agent gave no result.';
    return { ...criterion, result: 'unchecked', reason, evidence };
  });
}

/** Has an agent read `head` for each story's criteria. `skipped` says why it stopped short, if it did. */
export async function recheckCriteria(
  git: Git,
  head: string,
  stories: Story[],
  plans: Set<string>,
  { key, trusted: ref, log }: AgentAccess,
): Promise<{ criteria: Map<Story, Criterion[]>; skipped?: string }> {
  const criteria = new Map<Story, Criterion[]>();
  try {
    const trusted = await git.commit(ref);
    const config = await configAt(git, trusted);
    const skipped = agentAvailability(config, key, ROLE.role);
    if (skipped) return { criteria, skipped: `${skipped}.` };
    log(`An agent checks the criteria of ${count(stories.length, 'story', 'stories')}.`);
    const code = Tree.of(git, head);
    await withTrustedAgent({ git, config, key, trusted, head }, async (agent, folder) => {
      for (const story of stories) {
        log(`Story ${story.id}`);
        const given = await askRole({ agent, git, trusted, folder }, ROLE, {
          Story: `${story.id} ${story.title}\n${story.userStory}`,
          Criteria: story.criteria.map((text, index) => `${index + 1}. ${text}`).join('\n'),
          'Files that it lists': story.files.map(({ path }) => path).join('\n'),
        });
        criteria.set(story, await believed(story, given, code, plans));
      }
    });
    return { criteria };
  } catch (error) {
    // What code has checked, and what the agent has answered so far, still holds.
    const { message, required_action } = asHalt(error, 'drift');
    return { criteria, skipped: `${message} ${required_action}` };
  }
}
