import { count } from '../base/markdown/blocks.js';
import { generateSprintFile } from '../bmad/story-files/index.js';
import { UsageError, type Flags } from './flags.js';
import type { Printed } from './print.js';

export async function run(flags: Flags): Promise<Printed> {
  const [path = '.', ...more] = flags.words;
  if (more.length > 0) throw new UsageError('Give one path.');
  const dryRun = flags.has('dry-run');
  const { file, stories, text } = await generateSprintFile(process.cwd(), path, dryRun);
  return {
    json: { file, stories, written: !dryRun },
    text: dryRun ? text : `Wrote ${file}, with ${count(stories, 'story', 'stories')}.`,
  };
}
