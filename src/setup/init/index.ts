import { existsSync } from 'node:fs';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { code } from '../../base/markdown/escape.js';
import { CONFIG_PATH, parseConfig, SETUP_ACTION_PATH } from '../../domain/config/config.js';
import { HaltError } from '../../domain/halt.js';
import { detectRelease } from '../../steps/close/index.js';
import { formatterIn } from '../../steps/runtime/conventions/formatter.js';
import { callsOf } from '../../systems/checks/commands/meaning.js';
import { configuredChecks } from '../../systems/checks/detect.js';
import { filesAt } from '../../systems/checks/files.js';
import { toolchainSteps } from '../../systems/checks/toolchains.js';
import { Git } from '../../systems/git/git.js';
import { detect, warningsOf } from '../detect/index.js';
import { configText, setupActionText, withoutWalls } from './config-text.js';
import { needOfDocker } from './docker.js';
import { withPinnedActions } from './pins.js';

const TEMPLATES = {
  '.github/workflows/epicline.yml': new URL('./templates/caller.yml', import.meta.url),
  '.github/workflows/epicline-forks.yml': new URL('./templates/forks.yml', import.meta.url),
  '.github/workflows/epicline-sweep.yml': new URL('./templates/sweep.yml', import.meta.url),
  '.github/workflows/epicline-sweep-hourly.yml': new URL('./templates/sweep-hourly.yml', import.meta.url),
  [CONFIG_PATH]: new URL('./templates/config.yml', import.meta.url),
  '.github/ISSUE_TEMPLATE/epic.yml': new URL('./templates/epic-form.yml', import.meta.url),
};

export interface Initialised {
  written: string[];
  /** These exist already and were left as they are. */
  kept: string[];
  warnings: string[];
}

/** Adds the checks of the last commit to the config's text, and a set-up action if they need one. Gives warnings. */
async function addDetected(texts: Map<string, string>, folder: string): Promise<string[]> {
  const git = new Git(folder);
  const commit = await git.findCommit('HEAD');
  if (!commit) return [`There is no commit to learn the checks from. Set \`checks\` in ${CONFIG_PATH}.`];

  const found = await detect(git, commit);
  const files = await filesAt(git, commit);
  if (existsSync(join(folder, CONFIG_PATH))) {
    // The config that is kept may have checks of its own, which need other tools.
    const calls = await callsOf(configuredChecks(found.config), files);
    found.steps.push(...(await toolchainSteps(calls, found.steps, files)));
  } else {
    const text = configText(texts.get(CONFIG_PATH) ?? '', found.checks, found.publishWorkflow);
    const docker = await needOfDocker(found.checks, files);
    texts.set(CONFIG_PATH, docker ? withoutWalls(text, docker) : text);
    if (docker) {
      found.warnings.push(
        `The config says \`isolation: off\`, because ${docker}, and Docker cannot be reached from inside the walls.`,
      );
    }
    // What the new config settles needs no warning.
    found.releaseWarnings = (await detectRelease(git, commit, parseConfig(Buffer.from(text)))).warnings;
  }
  if (found.steps.length > 0)
    texts.set(SETUP_ACTION_PATH, await withPinnedActions(setupActionText(found.steps)));
  return warningsOf(found);
}

/** Writes the files with which a repository adopts Epicline. `from` says where Epicline itself is hosted. */
export async function initRepository(folder: string, from: string, dryRun: boolean): Promise<Initialised> {
  const [, repository, ref] = /^(\w[\w.-]*\/[\w.-]+)@(\w[\w./+-]*)$/.exec(from) ?? [];
  if (!repository || !ref) {
    throw new HaltError(
      'bad-input',
      `${code(from)} is not of the form OWNER/REPO@REF.`,
      'Name the repository that hosts Epicline, and a tag, branch or commit of it.',
    );
  }
  const texts = new Map<string, string>();
  for (const [path, template] of Object.entries(TEMPLATES)) {
    const text = await readFile(template, 'utf8');
    texts.set(
      path,
      text.replace(/OWNER\/REPO|\bREF\b/g, (blank) => (blank === 'REF' ? ref : repository)),
    );
  }
  const warnings = await addDetected(texts, folder);

  const format = formatterIn(folder);
  const result: Initialised = { written: [], kept: [], warnings };
  for (const [path, text] of texts) {
    const target = join(folder, path);
    const exists = existsSync(target);
    result[exists ? 'kept' : 'written'].push(path);
    if (exists || dryRun) continue;
    await mkdir(dirname(target), { recursive: true });
    await writeFile(target, await format(path, text), { flag: 'wx' });
  }
  return result;
}
