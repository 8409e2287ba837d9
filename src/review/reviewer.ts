import { z } from 'zod';
import { Agent } from '../agent/agent.js';
import { buildPrompt, instructionsFor } from '../agent/prompt.js';
import { withCommit, withScratchCheckout } from '../git/checkout.js';
import { diff, type ChangedFile } from '../git/diff.js';
import type { Git } from '../git/git.js';
import type { Config } from '../model/config.js';
import { SEVERITIES } from '../model/finding.js';
import { HaltError } from '../model/halt.js';

const PROMPT = new URL('./prompts/reviewer.md', import.meta.url);
const MAX_DIFF_CHARACTERS = 400_000;
const LOCKFILE = /(^|\/)(package-lock\.json|pnpm-lock\.yaml|go\.sum|[^/]+\.lock)$/;

const answer = z.object({
  summary: z.string(),
  findings: z
    .array(
      z.object({
        severity: z.enum(SEVERITIES),
        path: z.string(),
        line: z.int().min(1),
        quote: z.string(),
        summary: z.string(),
        suggested_fix: z.string(),
      }),
    )
    .max(200),
});

/** What the model said, not yet checked. Without an answer, there was nothing for it to read. */
export const opinionSchema = z.strictObject({
  head: z.string(),
  answer: answer.optional(),
  cost: z.number().nonnegative(),
});
export type Opinion = z.infer<typeof opinionSchema>;

export interface Subject {
  git: Git;
  config: Config;
  trusted: string;
  base: string;
  head: string;
}

/** Splits a change into what the reviewer reads and what it does not: binaries and lockfiles. */
export async function filesOf({
  git,
  base,
  head,
}: Subject): Promise<{ read: ChangedFile[]; skipped: string[] }> {
  const files = await diff(git, await git.mergeBase(base, head), head);
  const isSkipped = ({ path, patch }: ChangedFile) => LOCKFILE.test(path) || patch.includes('\0');
  return {
    read: files.filter((file) => !isSkipped(file)),
    skipped: files.filter(isSkipped).map(({ path }) => path),
  };
}

export async function askReviewer(
  subject: Subject,
  key: string | undefined,
  intent: string | undefined,
): Promise<Opinion> {
  const { git, config, trusted, head } = subject;
  const patch = (await filesOf(subject)).read.map((file) => file.patch).join('\n');
  if (config.agent === 'none' || !patch) return { head, cost: 0 };
  if (patch.length > MAX_DIFF_CHARACTERS) {
    throw new HaltError(
      'too-large',
      `The change has ${patch.length} characters of diff, and the review reads at most ${MAX_DIFF_CHARACTERS}.`,
      'Split the change.',
    );
  }
  const prompt = buildPrompt(await instructionsFor('reviewer', PROMPT, git, trusted), answer, {
    'What the change is for': intent,
    'The change': patch,
  });
  // A command agent's script comes from the trusted commit. The change is only there to be read.
  return withCommit(git, trusted, (home) =>
    withScratchCheckout(git, head, async ({ folder }) => {
      const agent = new Agent(config, key, home.folder);
      const given = await agent.ask({ role: 'reviewer', mode: 'read', tier: 'high', folder, prompt, answer });
      return { head, answer: given, cost: agent.usage.cost };
    }),
  );
}
