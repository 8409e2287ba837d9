import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { stringify } from 'yaml';
import type { Files } from '../github/repository.js';
import type { Sandbox } from '../index.js';
import { PROJECT } from '../project.js';
import type { Turn } from '../script.js';
import { TURNS } from './turns.js';

const read = (...path: string[]) => readFileSync(join(PROJECT, 'sandbox', ...path), 'utf8');

export function library() {
  const folder = join(PROJECT, 'sandbox/sample/library');
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  return Object.fromEntries(
    files.map(({ parentPath, name }) => [
      relative(folder, join(parentPath, name)),
      readFileSync(join(parentPath, name)),
    ]),
  );
}

/** An Epic issue from Markdown whose first line is the title. */
export function epicFrom(markdown: string) {
  const [title, ...body] = markdown.trim().split(/\r?\n/);
  return { title: title.replace(/^#+\s*/, ''), body: body.join('\n').trim(), labels: ['type::epic'] };
}

export const EPIC = epicFrom(read('sample/epic.md'));

/** The files that make the scripted model a repository's agent. */
export function scriptedAgent(turns: Turn[], config: object = {}) {
  return {
    '.github/epicline.yml': stringify({
      agent: { command: ['node', '.github/epicline/agent.mjs'] },
      ...config,
    }),
    '.github/epicline/agent.mjs': read('script.js'),
    '.github/epicline/script.json': JSON.stringify(turns, null, 2),
  };
}

/** Commits the sample library, set up by `epicline init`, to the default branch. */
export async function seedSample(
  sandbox: Sandbox,
  { turns = TURNS, config, files }: { turns?: Turn[]; config?: object; files?: Files } = {},
) {
  const all = { ...library(), ...(await sandbox.initFiles()), ...scriptedAgent(turns, config), ...files };
  sandbox.maintainer.push(sandbox.hub.defaultBranch, all, 'Start the library');
}
