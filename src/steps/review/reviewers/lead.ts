// The first call to `reviewer` may have more to answer than its findings: everything else that a small change
// needs, and whether old tests fail by intent.
import { readFile } from 'node:fs/promises';
import { blocks } from '../../../base/markdown/blocks.js';
import type { ChangedFile } from '../../../systems/git/diff.js';
import type { Question } from '../../runtime/diff-reading/models.js';
import type { Change } from '../input/change.js';
import { findingsAnswer, leadAnswer, type LeadAnswer } from './answers.js';
import {
  changedBehaviourMaterial,
  criteriaMaterial,
  diffMaterial,
  historyMaterial,
  purposeOf,
} from './material.js';
import { ADDENDA, PROMPTS } from './prompts.js';
import { asksAuditor } from './layers.js';

/** The schema offers only the parts that are asked for. */
function answerFor(isAlone: boolean, hasChangedBehaviour: boolean) {
  if (isAlone) return hasChangedBehaviour ? leadAnswer : leadAnswer.omit({ intended: true });
  return hasChangedBehaviour ? leadAnswer.omit({ criteria: true, walkthrough: true }) : findingsAnswer;
}

export async function leadQuestion(change: Change, files: ChangedFile[]): Promise<Question<LeadAnswer>> {
  const isAlone = change.oneReviewer;
  const hasChangedBehaviour = (change.proof?.changed.length ?? 0) > 0;
  const addenda = [
    isAlone && (await readFile(ADDENDA.onlyReviewer, 'utf8')).trim(),
    hasChangedBehaviour && (await readFile(ADDENDA.changedBehaviour, 'utf8')).trim(),
  ];
  const material = {
    ...purposeOf(change),
    ...(isAlone && { 'The design': change.brief.design }),
    ...(isAlone && !asksAuditor(change) && criteriaMaterial(change)),
    ...(hasChangedBehaviour && changedBehaviourMaterial(change)),
    ...historyMaterial(change, files),
    ...diffMaterial(files, isAlone || hasChangedBehaviour ? change.files : files),
  };
  return {
    role: 'reviewer',
    prompt: PROMPTS.reviewer,
    addendum: blocks(...addenda),
    tier: 'high',
    answer: answerFor(isAlone, hasChangedBehaviour),
    material,
  };
}
