import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { atMost } from '../../base/markdown/blocks.js';
import { isBorrowed } from '../../base/paths.js';
import { requireAgent } from '../../domain/config/agent-choice.js';
import type { Config } from '../../domain/config/config.js';
import { masked } from '../../domain/findings/secrets.js';
import { HaltError, type Halt } from '../../domain/halt.js';
import { formatterIn } from '../../steps/runtime/conventions/formatter.js';
import { configAt } from '../../steps/runtime/trusted-config.js';
import { askAbout } from '../../systems/agent/role.js';
import type { Git } from '../../systems/git/git.js';
import { Tree } from '../../systems/git/tree.js';
import { answerSchema, draftOf, type Answer, type Draft } from './draft.js';
import { FOLDER, surveyPages, type Page } from './pages.js';

/** How many paths the prompt lists. The agent can find the rest itself. */
const MAX_PATHS = 1000;

export interface Documented {
  /** In a dry run, what would be written. */
  written: string[];
  /** These exist already and were left as they are. */
  kept: string[];
  drafts: Draft[];
  /** The agent's questions that the code did not answer. */
  questions: string[];
  halt?: Halt;
}

const ROLE = {
  role: 'documenter',
  prompt: new URL('./prompts/documenter.md', import.meta.url),
  tier: 'high',
  answer: answerSchema,
} as const;

async function askDocumenter(git: Git, tree: Tree, config: Config, pages: Page[]): Promise<Answer> {
  requireAgent(config, ROLE.role);
  const paths = (await tree.paths()).filter((path) => !isBorrowed(path));
  const reading = { git, config, key: undefined, trusted: tree.commit, head: tree.commit };
  return askAbout(reading, ROLE, {
    'The pages to write': pages.map(({ field }) => field).join('\n'),
    "The repository's files": atMost(MAX_PATHS, paths).join('\n'),
  });
}

async function save(git: Git, { path, text }: Draft, dryRun: boolean): Promise<HaltError | undefined> {
  if (text === undefined) {
    return new HaltError(
      'bad-answer',
      `${path} was not written: the agent made no statement for it whose citations hold.`,
      'Commit the code that is to be described, or try again with a stronger model.',
    );
  }
  if (dryRun) return undefined;
  try {
    await mkdir(join(git.folder, FOLDER), { recursive: true });
    // The person may have started the page while the agent was reading.
    await writeFile(join(git.folder, path), await formatterIn(git.folder)(path, text), { flag: 'wx' });
    return undefined;
  } catch (error) {
    return new HaltError(
      'bad-input',
      `${path} could not be written: ${String(error)}`,
      'Save the draft from this output yourself.',
    );
  }
}

/** Drafts the reference docs that a clone lacks, from the code of its HEAD. */
export async function documentProject(
  git: Git,
  dryRun: boolean,
  log: (text: string) => void,
): Promise<Documented> {
  const commit = await git.findCommit('HEAD');
  if (!commit) throw new HaltError('not-ready', 'This clone has no commits.', 'Commit the code first.');
  const config = await configAt(git, commit);
  const { wanted, kept } = await surveyPages(git, config);
  const result: Documented = { written: [], kept, drafts: [], questions: [] };
  if (wanted.length === 0) return result;

  log(`Asking the documenter about commit ${commit.slice(0, 7)}. What is not committed is not read.`);
  const tree = Tree.of(git, commit);
  const answer = await askDocumenter(git, tree, config, wanted);
  result.questions = await masked(answer.questions);
  for (const page of wanted) {
    const draft = await draftOf(tree, page, answer);
    const failure = await save(git, draft, dryRun);
    result.drafts.push(draft);
    if (failure) result.halt ??= failure.at('document');
    else result.written.push(page.path);
  }
  return result;
}
