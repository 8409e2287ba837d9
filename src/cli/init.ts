import { initRepository } from '../setup/init/index.js';
import { Git } from '../systems/git/git.js';
import type { Flags } from './flags.js';
import { fileLines, type Printed } from './print.js';

const NEXT = `Next:
  1. Try the checks with: epicline detect --run
     Then commit these files to the default branch.
  2. Add the repository secret EPICLINE_AGENT_KEY, holding the key of the agent that the config names.
  3. Under Settings, Actions, General, turn on "Allow GitHub Actions to create and approve pull requests".
  4. Create the label type::epic, and run: epicline doctor
  5. Open an Epic issue, and comment /sprint-plan on it.`;

export async function run(flags: Flags): Promise<Printed> {
  const root = (await Git.topOf(process.cwd())) ?? process.cwd();
  const dryRun = flags.has('dry-run');
  const result = await initRepository(root, flags.text('from'), dryRun);

  const warnings = result.warnings.map((warning) => `Warning: ${warning}`);
  return { json: result, text: [...fileLines(result, dryRun), ...warnings, '', NEXT].join('\n') };
}
