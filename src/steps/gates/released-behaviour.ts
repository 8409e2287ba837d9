// No user relies on a test that an earlier Story of the same Epic added, so the sign-off and the version leave it out.
import { truncate } from '../../base/markdown/escape.js';
import { placeOf, type Finding } from '../../domain/findings/finding.js';
import { BEHAVIOUR_CHANGED, type VerdictEvidence } from '../../domain/findings/proof.js';
import { diff, type ChangedFile } from '../../systems/git/diff.js';
import { ownName } from './proof/test-places.js';
import type { Change } from './rule.js';

/** Whether these changes brought in the finding's test. One that they only moved or edited is not new. */
function isAddedBy(files: ChangedFile[], finding: Finding): boolean {
  const place = placeOf(finding);
  const file = files.find(({ path }) => path === place?.path);
  if (!file) return false;
  const name = ownName({ name: finding.proof, suite: file.path.endsWith('.go') ? file.path : '' });
  const isDeclared = file.added.some(({ number, text }) => number === place?.line && text.includes(name));
  const wasThere = files.some(({ removed }) => removed.some(({ text }) => text.includes(name)));
  return (file.status === 'added' || isDeclared) && !wasThere;
}

/** `released` is a commit that users have. Without it, every test of the change's base counts as released. */
export async function changesToReleasedBehaviour(
  { git, from }: Pick<Change, 'git' | 'from'>,
  findings: Finding[],
  released: string | undefined,
): Promise<VerdictEvidence> {
  const broken = findings.filter(({ rule }) => rule === BEHAVIOUR_CHANGED);
  if (broken.length === 0) return {};
  const unreleased = released ? await diff(git, await git.mergeBase(released, from), from) : [];
  const changed = broken
    .filter((finding) => !isAddedBy(unreleased, finding))
    .map(({ id, proof }) => ({ id, test: truncate(proof, 120) }));
  return { changed };
}
