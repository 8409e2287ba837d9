// Small stand-ins for the third-party actions that workflows use. An input that is not listed is an error.
import { cpSync, existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { covers, USERS } from '../github/accounts.js';
import { checkout } from './checkout.js';
import type { Job } from './job.js';
import type { Runner } from './runner.js';

type Inputs = Record<string, string>;

export interface StandIn {
  /** Without a list, it takes any input. */
  inputs?: string[];
  /** Gives the step's outputs, if it has any. */
  run: (runner: Runner, job: Job, inputs: Inputs) => Inputs | void | Promise<Inputs | void>;
}

const REFUSED_IN_PATH = /[":<>|*?\r\n]/;
const REFUSED_IN_NAME = /[":<>|*?\r\n\\/]/;
const HIDDEN = /(^|\/)\./;

/** The files at a path, relative to the artifact's root. Empty folders are not kept. */
function filesAt(source: string): { root: string; files: string[] } {
  if (!existsSync(source)) return { root: source, files: [] };
  if (statSync(source).isFile()) return { root: dirname(source), files: [basename(source)] };
  const entries = readdirSync(source, { recursive: true, encoding: 'utf8' });
  return { root: source, files: entries.filter((entry) => statSync(join(source, entry)).isFile()) };
}

function upload(
  runner: Runner,
  job: Job,
  { name, path, 'include-hidden-files': withHidden }: Inputs,
): Inputs {
  const { root, files: all } = filesAt(resolve(job.workspace, path));
  const files = all.filter((file) => withHidden === 'true' || !HIDDEN.test(file));
  if (files.length === 0) return {};
  if (REFUSED_IN_NAME.test(name) || files.some((file) => REFUSED_IN_PATH.test(file)))
    throw new Error(`The name or a path of the artifact ${name} holds a character that is not allowed.`);
  if (runner.failsUpload(name, job))
    throw new Error('Failed to CreateArtifact: Artifact storage quota has been hit.');
  if (job.run.artifacts.some((artifact) => artifact.name === name))
    throw new Error(`An artifact named ${name} already exists in this run.`);
  const id = String(runner.hub.nextId());
  const artifact = { id, name, folder: join(runner.folder, `artifact-${id}`) };
  for (const file of files) cpSync(join(root, file), join(artifact.folder, file), { dereference: true });
  job.run.artifacts.push(artifact);
  runner.emit('artifact', artifact, job);
  return { 'artifact-id': id };
}

function download(_runner: Runner, job: Job, { 'artifact-ids': id, path, 'merge-multiple': merge }: Inputs) {
  const artifact = job.run.artifacts.find((each) => each.id === id);
  if (!artifact) throw new Error(`No artifact has the id ${id}.`);
  cpSync(artifact.folder, resolve(job.workspace, path, merge === 'true' ? '' : artifact.name), {
    recursive: true,
  });
}

function mintAppToken(
  { hub, app }: Runner,
  job: Job,
  { 'client-id': id, 'private-key': key, ...wanted }: Inputs,
) {
  if (id !== app.id || key !== app.privateKey) throw new Error('No App has this id and key.');
  const permissions = Object.entries(wanted).map(
    ([input, level]) => [input.replace('permission-', ''), level] as const,
  );
  const { appPermissions: granted = { contents: 'write', 'pull-requests': 'write' } } = hub.settings;
  if (!permissions.every(([scope, level]) => covers(granted[scope], level)))
    throw new Error('The permissions requested are not granted to this installation.');
  // A token that asks for nothing gets all that the App has.
  const caller = hub.signIn(
    USERS.app,
    permissions.length > 0 ? Object.fromEntries(permissions) : granted,
    job,
  );
  job.callers.push(caller);
  job.masks.push(caller.token);
  return { token: caller.token };
}

/** The sandbox can download nothing, so such an action does nothing, and the job uses the machine's `tools`. */
function useOwnTools(_runner: Runner, job: Job) {
  job.log += `Using the sandbox's own tools in place of ${job.actions.at(-1)}.\n`;
}

const INSTALLS_TOOLCHAIN = /^\w[\w-]*\/(setup-[\w-]+|[\w-]+-setup|rust-toolchain|toolchain)$/;

const STAND_INS: Record<string, StandIn> = {
  'actions/checkout': { inputs: ['ref', 'token', 'persist-credentials', 'fetch-depth'], run: checkout },
  'actions/upload-artifact': {
    inputs: ['name', 'path', 'if-no-files-found', 'include-hidden-files', 'retention-days'],
    run: upload,
  },
  'actions/download-artifact': { inputs: ['artifact-ids', 'path', 'merge-multiple'], run: download },
  'actions/create-github-app-token': {
    inputs: [
      'client-id',
      'private-key',
      'permission-contents',
      'permission-issues',
      'permission-organization-projects',
      'permission-pull-requests',
    ],
    run: mintAppToken,
  },
  'actions/setup-node': {
    inputs: ['node-version', 'node-version-file', 'cache', 'cache-dependency-path', 'registry-url'],
    run: useOwnTools,
  },
};

/** The stand-in for what a step `uses`, at whichever tag or commit. */
export function standInFor(uses: string): StandIn | undefined {
  const [name] = uses.split('@');
  return STAND_INS[name] ?? (INSTALLS_TOOLCHAIN.test(name) ? { run: useOwnTools } : undefined);
}
