import { z } from 'zod';
import type { Git } from '../git/git.js';
import { CONFIG_PATH, type Config } from '../model/config.js';
import { decode } from '../model/document.js';
import { HaltError } from '../model/halt.js';
import { parseJson } from '../model/json.js';

export interface CheckCommands {
  /** In the order in which they run. */
  commands: { name: string; command: string }[];
  env: Config['checks']['env'];
}

type Commands = Omit<Config['checks'], 'env'>;

const manifestSchema = z.object({
  scripts: z.record(z.string(), z.string()).default({}),
  dependencies: z.object({}).loose().optional(),
  devDependencies: z.object({}).loose().optional(),
});

async function detectNpm(git: Git, commit: string): Promise<Commands | undefined> {
  const file = await git.readFile(commit, 'package.json');
  const manifest = file && manifestSchema.safeParse(parseJson(decode(file) ?? '')).data;
  if (!manifest) return undefined;
  const { scripts, dependencies, devDependencies } = manifest;
  const script = (name: string) =>
    scripts[name] && !scripts[name].includes('no test specified') ? `npm run ${name}` : undefined;
  const install = (dependencies ?? devDependencies) && 'npm install --no-package-lock';
  return {
    setup: (await git.readFile(commit, 'package-lock.json')) ? 'npm ci' : install,
    lint: script('lint'),
    typecheck: script('typecheck'),
    test: script('test'),
  };
}

const DETECTORS = [detectNpm];

function provesSomething(commands: Commands | undefined): commands is Commands {
  return Boolean(commands?.lint ?? commands?.typecheck ?? commands?.test);
}

/** Both the config and the detection come from the trusted commit, so a change cannot choose its own checks. */
export async function checkCommands(config: Config, git: Git, trusted: string): Promise<CheckCommands> {
  const { env, ...configured } = config.checks;
  let chosen: Commands | undefined = configured;
  for (const detect of DETECTORS) {
    if (!provesSomething(chosen)) chosen = await detect(git, trusted);
  }
  if (!provesSomething(chosen)) {
    throw new HaltError(
      'missing-checks',
      'No checks are configured and none were detected, so nothing could prove a change.',
      `Set \`checks.test\` in ${CONFIG_PATH} on the default branch.`,
    );
  }
  const { lint, typecheck, test } = chosen;
  const ordered = Object.entries({ setup: configured.setup ?? chosen.setup, lint, typecheck, test });
  return { commands: ordered.flatMap(([name, command]) => (command ? [{ name, command }] : [])), env };
}
