// Decides what each model audit still has to read, and leaves out those that would be paid for in vain.
import { isBorrowed, isLockfile } from '../../base/paths.js';
import type { Gate } from '../../domain/state/attempt.js';
import { entriesFor, withDescendants } from '../../domain/tickets/ticket.js';
import type { ChangedFile } from '../../systems/git/diff.js';
import { customisedRoles, isMarkedRisky, needsOneReviewer } from '../runtime/diff-reading/depth.js';
import { sortOutFiles } from '../runtime/diff-reading/skipping.js';
import { causeOf } from '../runtime/diff-reading/topics.js';
import { dueAudits, type Item } from './due-audits.js';
import { isLibrary } from './library.js';
import type { ModelAudit } from './model-audits.js';
import type { Change } from './rule.js';

export interface ScopeTerms {
  change: Change;
  /** The commit that prompts and attributes come from. */
  trusted: string;
  /** The review reads the same change next, as it does after a Story's gate 1. */
  reviewFollows: boolean;
}

/** The files of the change that some commit touched which none of these gates has passed yet. */
async function notYetPassed({ git, from, to, story, epic }: Change, files: ChangedFile[], gates: Gate[]) {
  const ticket = story ?? epic;
  const passes = (ticket ? withDescendants(ticket) : [])
    .flatMap((each) => entriesFor(each, 'verdict'))
    .filter(({ check, verdict }) => verdict === 'pass' && gates.some((gate) => check === `gate-${gate}`));
  if (passes.length === 0) return files;

  const passed = new Set<string>();
  for (const { base, head } of passes) {
    const commits = await git.query(['rev-list', `${base}..${head}`]);
    for (const commit of commits?.split('\n') ?? []) passed.add(commit);
  }
  const others = (await git.run(['rev-list', `${from}..${to}`]))
    .split('\n')
    .filter((id) => id && !passed.has(id));
  if (others.length === 0) return [];
  // Of a merge, this lists only what was changed by hand. A git that is too old for it fails, and all is read.
  const listing = [
    'log',
    '--no-walk',
    '--remerge-diff',
    '--no-renames',
    '--name-only',
    '-z',
    '--format=',
    '--stdin',
  ];
  const { code, stdout } = await git.attempt(listing, { input: `${others.join('\n')}\n` });
  if (code !== 0) return files;
  const touched = new Set(stdout.toString().split('\0'));
  // A name that is not UTF-8 is spelled with `%` in the change, and would never be found in that list.
  return files.filter(({ path, oldPath }) => touched.has(path) || touched.has(oldPath) || path.includes('%'));
}

/** The files that an audit that ships has to read, or why it need not run. */
async function scopeOf(
  { name, gates, when }: ModelAudit,
  readable: ChangedFile[],
  { change, reviewFollows }: ScopeTerms,
): Promise<{ files: ChangedFile[] } | { needless: string }> {
  const { config, story, before, after } = change;
  if (name === 'sre' && (await isLibrary(before)) && (await isLibrary(after)))
    return { needless: 'the repository is a library, and nothing in it is deployed' };
  if (
    name === 'clean-code' &&
    reviewFollows &&
    needsOneReviewer(config, readable) &&
    !(story && isMarkedRisky(story))
  )
    return { needless: "the change is small, so the review's one call covers it" };

  const files = await notYetPassed(change, readable, gates);
  if (files.length < readable.length && (when ? !causeOf(when, files) : files.length === 0))
    return { needless: 'what calls for it has passed an earlier gate, and has not changed since' };
  return { files };
}

/** A team's own audit may be about the very files that the review skips, such as a changelog. */
function isForOwnAudit({ kind, path }: ChangedFile): boolean {
  return kind !== 'binary' && !isLockfile(path) && !isBorrowed(path);
}

/** Like the plan that it is given, the result is the same in every job of a gate. */
export async function withModelScopes(auditPlan: Item[], terms: ScopeTerms): Promise<Item[]> {
  if (dueAudits(auditPlan, 'model').length === 0) return auditPlan;
  const { change, trusted } = terms;
  const { git, config } = change;
  const sorted = await sortOutFiles({ ...change, trusted, epic: change.epic?.number });
  const customised = await customisedRoles(git, config, trusted);

  const scoped = async (item: Item): Promise<Item> => {
    if (item.kind !== 'model' || !item.due) return item;
    const { modelAudit } = item;
    const readable = modelAudit.standard ? change.files.filter(isForOwnAudit) : sorted.readable;
    if (readable.length === 0)
      return { ...item, due: false, why: 'only binaries, lockfiles, generated or skipped files changed' };
    const isAskedFor =
      config.review.depth === 'full' || modelAudit.standard || customised.has(modelAudit.role);
    const scope = isAskedFor ? { files: readable } : await scopeOf(modelAudit, readable, terms);
    if ('needless' in scope) return { ...item, due: false, why: scope.needless };
    return { ...item, modelAudit: { ...modelAudit, files: scope.files } };
  };
  return Promise.all(auditPlan.map(scoped));
}
