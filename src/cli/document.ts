import { blocks, list } from '../base/markdown/blocks.js';
import { documentProject } from '../setup/document/index.js';
import { Git } from '../systems/git/git.js';
import type { Flags } from './flags.js';
import { fileLines, log, type Printed } from './print.js';

export async function run(flags: Flags): Promise<Printed> {
  const dryRun = flags.has('dry-run');
  const result = await documentProject(await Git.open(process.cwd()), dryRun, log);
  const { written, kept, drafts, questions, halt } = result;
  const unsaved = drafts.filter(({ path }) => dryRun || !written.includes(path));
  const lines = [
    ...fileLines({ written, kept }, dryRun),
    ...drafts.flatMap(({ path, left_out }) =>
      left_out.map(({ statement, reason }) => `Left out of ${path}, because ${reason}: ${statement}`),
    ),
  ];
  const text = blocks(
    ...unsaved.map((draft) => draft.text?.trim()),
    lines.join('\n'),
    questions.length > 0 && `The code did not tell the agent:\n${list(questions)}`,
    !dryRun &&
      written.length > 0 &&
      'Next: correct the drafts and commit them. Agents read them from the default branch.',
  );
  return { json: result, text, halts: halt && [halt] };
}
