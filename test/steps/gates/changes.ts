// Changes in a real repository, cheap enough to make one for each case.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { Repository } from '../../../sandbox/github/repository.js';
import { parseConfig } from '../../../src/domain/config/config.js';
import { openChange } from '../../../src/steps/gates/change.js';
import { auditLocally } from '../../../src/steps/gates/local.js';
import { Git } from '../../../src/systems/git/git.js';

const folder = mkdtempSync(join(tmpdir(), 'epicline-test-'));
export const repository = new Repository(folder);
export const git = new Git(folder);
afterAll(() => rmSync(folder, { recursive: true }));

const data = (content) => [`data ${Buffer.byteLength(content)}\n`, content, '\n'];
const quoted = (path) =>
  `"${[...Buffer.from(path, path.includes('\xe9') ? 'latin1' : 'utf8')].map((byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('')}"`;

function entry([path, content]) {
  if (content === null) return [`D ${quoted(path)}\n`];
  if (content.submodule) return [`M 160000 ${content.submodule} ${quoted(path)}\n`];
  return [
    `M ${content.target ? 120000 : 100644} inline ${quoted(path)}\n`,
    ...data(content.target ?? content),
  ];
}

/**
 * A line of commits, made by one process. Each sets some files: to a text, to `null`, to `{ target }` (a link) or to
 * `{ submodule }`. The key `$message` is its message. A name with `\xe9` in it is written as Latin-1.
 */
export function commits(...steps) {
  const parts = steps.flatMap(({ $message = 'Change', ...files }, index) => [
    `commit refs/heads/scratch\nmark :${index + 1}\ncommitter a <a@example.com> 0 +0000\n`,
    ...data($message),
    ...Object.entries(files).flatMap(entry),
    `\nget-mark :${index + 1}\n`,
  ]);
  const input = Buffer.concat(parts.map((part) => Buffer.from(part)));
  return repository.git(['fast-import', '--quiet', '--force'], { input }).split('\n');
}

export async function changeOf(before, after, { config = {}, ...known } = {}) {
  const made = commits(before, ...[after].flat());
  return {
    ...(await openChange(git, made[0], made.at(-1), parseConfig(Buffer.from(stringify(config))))),
    ...known,
  };
}

export const brief = ({ severity, rule, path, line }) =>
  [severity, rule, path && `${path}${line ? `:${line}` : ''}`].filter(Boolean).join(' ');

/** What one rule says of a change, a line for each observation. */
export const judgedBy = (rule) => async (before, after, known) => {
  const answer = await rule.run(await changeOf(before, after, known));
  return answer.notRun ?? answer.map(brief);
};

/** A whole gate, as the command runs it. */
export function audit(before, after, { config = {}, log = () => undefined, ...request } = {}) {
  const [base, head] = commits({ '.github/epicline.yml': stringify(config), ...before }, after);
  return auditLocally(git, { gate: 3, base, head, rulesOnly: true, ...request }, log);
}

export const found = ({ findings }) =>
  findings.map(({ severity, rule, file_line }) => `${severity} ${rule} ${file_line}`.trim());
export const statusOf = ({ audits }, name) => audits.find((each) => each.name === name);
