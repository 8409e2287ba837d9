import { basename } from 'node:path';
import { unescaped } from '../../base/markdown/escape.js';
import { locateProof } from '../../domain/findings/quote.js';
import type { CheckedCitation, GradedFinding } from '../../domain/markers/case.js';
import type { Git } from '../../systems/git/git.js';
import { Tree } from '../../systems/git/tree.js';
import type { GitHub } from '../../systems/github/client/client.js';
import { findTicket } from '../../systems/github/snapshot/single-ticket.js';
import { citationChecker } from '../runtime/citations.js';
import type { Answer, Citation } from './answer.js';
import type { Log } from './logs.js';
import { reportsOf } from './reports.js';

/** A commit or a ticket, under the name that GitHub links. */
interface Source {
  ref: string;
  text: string;
}

/** Finds a cited commit. It must be in the history that the agent was given. */
async function citedCommit(git: Git, head: string, ref: string): Promise<Source | undefined> {
  const commit = /^[\da-f]{7,40}$/i.test(ref) && (await git.findCommit(ref));
  if (!commit || !(await git.isAncestor(commit, head))) return undefined;
  const plainly = ['--no-show-signature', '--no-ext-diff', '--no-textconv', '--no-color'];
  const shown = await git.bytes(['show', ...plainly, '--format=%h %aI %B', commit, '--']);
  const text = shown.toString();
  // A diff may be quoted with or without its leading `+` and `-`.
  return { ref: commit, text: `${text}\n${text.replace(/^[+-]/gm, '')}` };
}

async function citedTicket(github: GitHub, ref: string): Promise<Source | undefined> {
  const [, digits] = /^#?([1-9]\d{0,8})$/.exec(ref) ?? [];
  const ticket = digits && (await findTicket(github, Number(digits)));
  if (!ticket) return undefined;
  const text = Object.values(await reportsOf(github, ticket)).join('\n');
  // A line may be quoted as it is written, or as it is shown.
  return { ref: digits, text: `${text}\n${unescaped(text)}` };
}

/** What the agent was given. Without `github` it has seen no ticket. */
interface Evidence {
  git: Git;
  commit: string;
  github?: GitHub;
  logs?: Log[];
}

/** A log is cited as a file, with or without its folder. */
function citedLog(logs: Log[], { ref, line, quote }: Citation): CheckedCitation | undefined {
  for (const { name, text, isWhole } of logs.filter((log) => basename(log.name) === basename(ref))) {
    const found = locateProof(text, quote, line);
    if (found) return { kind: 'file', ref: name, line: isWhole ? found : undefined, quote, holds: true };
  }
  return undefined;
}

/** Looks for each quote where the agent says it is. A finding stays Confirmed only if all its citations hold. */
export async function gradeFindings(
  { github, git, commit, logs = [] }: Evidence,
  findings: Answer['findings'],
): Promise<GradedFinding[]> {
  const cited = findings.flatMap(({ citations }) => citations);
  const refsOf = (wanted: Citation['kind']) => [
    ...new Set(cited.flatMap(({ kind, ref }) => (kind === wanted ? ref : []))),
  ];
  const ofFiles = cited.filter(({ kind }) => kind === 'file').map(({ ref, quote }) => ({ path: ref, quote }));
  const files = await citationChecker(Tree.of(git, commit), ofFiles);
  const sources = new Map<string, Source | undefined>();
  for (const ref of refsOf('commit')) sources.set(`commit ${ref}`, await citedCommit(git, commit, ref));
  for (const ref of refsOf('ticket'))
    sources.set(`ticket ${ref}`, github && (await citedTicket(github, ref)));

  const check = ({ kind, ref, line = 1, quote }: Citation): CheckedCitation => {
    const place = kind === 'file' && files.proof({ path: ref, line, quote });
    if (place) return { kind, ref: place.path, line: place.line, quote, holds: true };
    const inLog = kind === 'file' && citedLog(logs, { kind, ref, line, quote });
    if (inLog) return inLog;
    const source = sources.get(`${kind} ${ref}`);
    if (source && locateProof(source.text, quote)) return { kind, ref: source.ref, quote, holds: true };
    return { kind, ref, quote, holds: false };
  };
  return findings.map(({ grade, text, citations: given }) => {
    const citations = given.map(check);
    const isShown = citations.length > 0 && citations.every(({ holds }) => holds);
    return grade === 'Confirmed' && !isShown
      ? { grade: 'Hypothesized', text, citations, downgraded: true }
      : { grade, text, citations };
  });
}
