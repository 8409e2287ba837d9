import type { Observation } from '../../../../domain/findings/finding.js';
import { findSecrets } from '../../../../domain/findings/secrets.js';
import { linesOf, patchesIn, patchText } from '../../../../systems/git/patch.js';
import type { Change } from '../../rule.js';
import { severityOf } from './secrets.js';

const PATCHES = [
  'diff-tree',
  '--stdin',
  '--no-commit-id',
  '-r',
  '-p',
  '--text',
  '--no-ext-diff',
  '--no-textconv',
];
/** A history can be far larger than the change that it adds up to. */
const MAX_BYTES = 20 * 2 ** 20;

/** By path, the lines that the change's commits add and that one of them removes. */
async function linesAddedAndRemoved({ git, from, to }: Change): Promise<Map<string, string>> {
  const commits = await git.query(['rev-list', '--no-merges', `${from}..${to}`, '--']);
  if (!commits?.includes('\n')) return new Map();
  const added = new Map<string, string[]>();
  const removed = new Set<string>();
  let bytes = 0;
  for await (const raw of patchesIn(git.stream(PATCHES, { input: `${commits}\n` }))) {
    if (bytes + raw.length > MAX_BYTES) continue;
    bytes += raw.length;
    const patch = patchText(raw);
    const [, path = ''] = /^diff --git .* "?b\/(.*?)"?$/m.exec(patch) ?? [];
    const lines = linesOf(patch);
    const known = added.get(path) ?? [];
    for (const { text } of lines.added) known.push(text);
    for (const { text } of lines.removed) removed.add(text);
    added.set(path, known);
  }
  return new Map(
    [...added].map(([path, lines]) => [path, lines.filter((line) => removed.has(line)).join('\n')]),
  );
}

/** Secrets that one commit adds and a later one removes. They do not block, since no further commit can mend them. */
export async function withdrawnSecrets(change: Change): Promise<Observation[]> {
  const lines = await linesAddedAndRemoved(change);
  const paths = [...lines.keys()];
  const found = lines.size > 0 ? await findSecrets([...lines.values()]) : [];
  if (found.length === 0) return [];
  const ends = await Promise.all([change.before.read(paths), change.after.read(paths)]);
  const seen = new Set(
    (await findSecrets(ends.flatMap((end) => [...end.values()]))).map(({ value }) => value),
  );
  return found.flatMap((secret): Observation[] => {
    const path = paths[secret.text] ?? '';
    if (seen.has(secret.value) || severityOf(secret, path) !== 'HIGH') return [];
    seen.add(secret.value);
    return [
      {
        rule: 'secret',
        severity: 'MEDIUM',
        path,
        proof: `${secret.name}: ***`,
        context: secret.value,
        summary: `A secret is committed and removed again (${secret.name}), and stays in the history.`,
        fix: 'Revoke it, and squash or rewrite the commits before they merge.',
      },
    ];
  });
}
