// What the reviewers are shown of a change, of its purpose and of earlier reviews.
import { placeOf } from '../../../domain/findings/finding.js';
import { BEHAVIOUR_CHANGED } from '../../../domain/findings/proof.js';
import { isBlocking, isOpen, type Tracked } from '../../../domain/findings/review-record.js';
import type { Material } from '../../../systems/agent/prompt.js';
import type { ChangedFile } from '../../../systems/git/diff.js';
import { partsOf, patchOf } from '../../runtime/diff-reading/parts.js';
import { numberedCriteria } from '../../runtime/material.js';
import { earlierFindings, unseenFiles, type Change } from '../input/change.js';

export function isIn(files: ChangedFile[], finding: Tracked): boolean {
  return files.some(({ path }) => path === placeOf(finding)?.path);
}

export function describeFindings(findings: Tracked[]): string {
  return findings
    .map(({ id, file_line, summary, detail }) => `${id} ${file_line} ${summary} ${detail}`.trim())
    .join('\n');
}

/** What is new, and after rework also the files of the findings that it was to mend. */
export function filesToRead(change: Change): ChangedFile[] {
  const unseen = new Set(unseenFiles(change));
  const toMend = change.history.reworked
    ? earlierFindings(change).filter((finding) => isBlocking(finding, change.failOn))
    : [];
  return change.files.filter((file) => unseen.has(file) || toMend.some((finding) => isIn([file], finding)));
}

/** The diff of some files, and the names of the others, which are in the checkout. */
export function diffMaterial(shown: ChangedFile[], all = shown): Material {
  const others = all.filter((file) => !shown.includes(file)).map(({ path }) => path);
  return { 'The change': patchOf(shown), 'Also changed, to be read in this folder': others.join('\n') };
}

/** As much of the files as one prompt holds. */
export function excerptOf(files: ChangedFile[]): Material {
  return diffMaterial(partsOf(files)[0] ?? [], files);
}

export function purposeOf({ brief }: Change): Material {
  return {
    'What the change is for': brief.intent,
    ...brief.fromPlan,
    "Maintainers' comments. One that changes a requirement or a criterion takes the place of the older text":
      brief.remarks,
    'The area that a maintainer wants you to dig into. Spend most of your effort there, and still report what else you see':
      brief.focus,
  };
}

export function historyMaterial(change: Change, files: ChangedFile[]): Material {
  const earlier = earlierFindings(change).filter(
    (each) => each.rule !== BEHAVIOUR_CHANGED && isIn(files, each),
  );
  const pushed = change.sinceLastReview.filter(({ path }) => files.some((file) => file.path === path));
  return {
    'Earlier findings, to report again if they still hold': describeFindings(earlier.filter(isOpen)),
    'Findings that a maintainer has settled, not to be raised again': describeFindings(
      earlier.filter((finding) => !isOpen(finding)),
    ),
    'The part of the change that is new since the last review': patchOf(partsOf(pushed)[0] ?? []),
  };
}

export function criteriaMaterial({ brief, proof }: Change): Material {
  if (brief.criteria.length === 0) return {};
  const provenTests = proof?.tests.filter(({ failsWithoutCode }) => failsWithoutCode) ?? [];
  return {
    Criteria: numberedCriteria(brief.criteria),
    'Tests that pass with the change and fail without it': provenTests.map(({ name }) => name).join('\n'),
  };
}

export function changedBehaviourMaterial({ brief, proof }: Change): Material {
  const failures = proof?.changed.map(({ id, proof: test, detail }) => `${id} ${test}\n${detail}`) ?? [];
  return { 'Old tests that now fail': failures.join('\n\n'), 'The ticket and the plan': brief.plan };
}
