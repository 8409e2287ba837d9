// Validates every workflow and action.yml with GitHub's own language service, and checks each `with:` key,
// which that service does not do for actions of the same repository. Outside actions must be pinned by commit.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parse } from 'yaml';
import { language } from '../sandbox/github-language.js';
import { PROJECT } from '../sandbox/project.js';
import { standInFor } from '../sandbox/runner/stand-ins.js';

const read = (path) => readFileSync(join(PROJECT, path), 'utf8');

/** The inputs and secrets of what `uses` names. Third-party actions are known by their stand-ins. */
function declared(uses) {
  const standIn = standInFor(uses);
  if (standIn) return { with: standIn.inputs };
  const path = /^(?:\$|OWNER\/REPO)\/([^@]+)/.exec(uses)?.[1];
  const file = path?.endsWith('.yml') ? path : `${path}/action.yml`;
  if (!path || !existsSync(join(PROJECT, file))) return undefined;
  const target = parse(read(file));
  const { inputs = {}, outputs = {}, secrets = {} } = target.on?.workflow_call ?? target;
  return { with: Object.keys(inputs), outputs: Object.keys(outputs), secrets: Object.keys(secrets) };
}

function faultyUses(text) {
  const { jobs = {}, runs } = parse(text);
  const users = [
    ...Object.values(jobs).flatMap((job) => [job, ...(job.steps ?? [])]),
    ...(runs?.steps ?? []),
  ];
  // A `./` action lives in the adopter's repository, so it can be given nothing.
  return users
    .filter(({ uses }) => uses)
    .flatMap((user) => {
      const known = user.uses.startsWith('./') ? {} : declared(user.uses);
      if (!known) return [`${user.uses} does not exist`];
      if (standInFor(user.uses) && !/@[0-9a-f]{40}$/.test(user.uses))
        return [`${user.uses} is not pinned by commit`];
      return ['with', 'secrets'].flatMap((part) =>
        Object.keys(user[part] ?? {})
          .filter((key) => !known[part]?.includes(key))
          .map((key) => `${user.uses} takes no \`${key}\` under \`${part}\``),
      );
    });
}

/** The service does not read a called workflow, so it doubts every output of one. */
function falseAlarms(text) {
  return Object.values(parse(text).jobs ?? {})
    .flatMap(({ uses }) => (uses && declared(uses)?.outputs) || [])
    .map((output) => `Context access might be invalid: ${output}`);
}

/** `path` tells the service whether the text is a workflow or an action. */
export async function lintWorkflow(path, text) {
  const faults = [];
  // The service logs its own crashes, and would otherwise report such a file as clean.
  language.registerLogger({ error: (message) => faults.push(message), warn() {}, info() {}, log() {} });
  const document = language.TextDocument.create(`file:///${crypto.randomUUID()}/${path}`, 'yaml', 1, text);
  for (const { range, message } of await language.validate(document))
    if (!falseAlarms(text).includes(message)) faults.push(`line ${range.start.line + 1}: ${message}`);
  return [...faults, ...faultyUses(text)];
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const list = (folder, toPath) =>
    readdirSync(join(PROJECT, folder)).map((name) => join(folder, toPath(name)));
  const paths = [
    ...list('.github/workflows', (name) => name),
    ...list('actions', (name) => join(name, 'action.yml')),
    ...list('examples/workflows', (name) => name),
    'src/setup/init/templates/caller.yml',
    'src/setup/init/templates/forks.yml',
  ];
  const faults = [];
  for (const path of paths)
    faults.push(...(await lintWorkflow(path, read(path))).map((fault) => `${path}: ${fault}`));
  console.log(
    [...faults, `${paths.length} workflows and actions checked, ${faults.length} faults.`].join('\n'),
  );
  process.exitCode = faults.length > 0 ? 1 : 0;
}
