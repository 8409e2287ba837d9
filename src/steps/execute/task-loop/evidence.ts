import { isAbsolute, posix, relative } from 'node:path';
import { code, oneLine, truncate } from '../../../base/markdown/escape.js';
import { locate } from '../../../domain/findings/quote.js';
import { declaredBy } from '../../../domain/plan/declared-paths.js';
import { EVIDENCE_TRAILER } from '../../../domain/tickets/names.js';
import { valuesOf, type Commit } from '../../../systems/git/commits.js';
import type { Git } from '../../../systems/git/git.js';
import { Tree } from '../../../systems/git/tree.js';
import { citationChecker } from '../../runtime/citations.js';
import type { Answer } from '../engineer/answer.js';

/** A line that was found where the agent said it is. */
export interface Evidence {
  path: string;
  line: number;
  criterion: number | undefined;
}

const MAX_EVIDENCE = 50;

/** Agents name files from the root, with `./`, or by their full path. */
export function pathIn({ folder }: Git, given: string): string {
  const path = given.trim();
  return posix.normalize(isAbsolute(path) ? relative(folder, path) : path);
}

export function listedPaths(checkout: Git, files: string[]): string[] {
  return files.filter((path) => path.trim()).map((path) => pathIn(checkout, path));
}

export interface Checked {
  found: Evidence[];
  /** Says which quotes prove nothing. */
  faults: string[];
}

/** Looks each quote up in the tree. */
export async function findEvidence(checkout: Git, tree: string, { evidence = [] }: Answer): Promise<Checked> {
  const given = evidence
    .slice(0, MAX_EVIDENCE)
    .map((each) => ({ ...each, path: pathIn(checkout, each.path) }));
  const check = await citationChecker(Tree.of(checkout, tree), given);
  const found: Evidence[] = [];
  const faults: string[] = [];
  for (const citation of given) {
    const place = check.proof(citation);
    const shown = code(truncate(citation.quote, 100));
    if (place?.path === citation.path)
      found.push({ path: place.path, line: place.line, criterion: citation.criterion });
    else if (check.holds(citation)) faults.push(`${shown} is too short to prove anything.`);
    else faults.push(`${code(citation.path)} does not hold ${shown}.`);
  }
  return { found, faults };
}

/** Why evidence cannot stand in for work on these files. Any line of any file would be too easy to find. */
export function faultsAsProof({ found, faults }: Checked, files: string[]): string[] {
  if (faults.length > 0) return faults;
  if (found.length === 0) return ['There is no evidence.'];
  const isAbout = files.length === 0 || found.map(({ path }) => path).some(declaredBy(files));
  return isAbout
    ? []
    : [`None of the evidence is in the files that the work names: ${files.map(code).join(', ')}.`];
}

export function evidenceTrailer({ path, line, criterion }: Evidence): string {
  return `${criterion && criterion > 0 ? `AC${criterion} ` : ''}${path}:${line}`;
}

export type Proof = Evidence & { text: string };

/** The lines that the commits point to and that `head` still has, at their places there. */
export async function standingEvidence(git: Git, commits: Commit[], head: string): Promise<Proof[]> {
  const cited: Proof[] = [];
  for (const commit of commits) {
    const places = valuesOf([commit], EVIDENCE_TRAILER)
      .slice(0, MAX_EVIDENCE)
      .flatMap((value): Evidence[] => {
        const [, criterion, path, line] = /^(?:AC(\d+) )?(.+):(\d+)$/.exec(value) ?? [];
        return path
          ? [{ path, line: Number(line), criterion: criterion ? Number(criterion) : undefined }]
          : [];
      });
    const texts = await Tree.of(git, commit.id).read(places.map(({ path }) => path));
    for (const place of places) {
      cited.push({ ...place, text: oneLine(texts.get(place.path)?.split('\n')[place.line - 1] ?? '') });
    }
  }
  const texts = await Tree.of(git, head).read(cited.map(({ path }) => path));
  const standing = cited.flatMap((proof) => {
    const line = locate(texts.get(proof.path) ?? '', proof.text, proof.line);
    return line ? [{ ...proof, line }] : [];
  });
  return [...new Map(standing.map((proof) => [evidenceTrailer(proof), proof])).values()];
}
