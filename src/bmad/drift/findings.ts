import { oneLine, truncate } from '../../base/markdown/escape.js';
import { tasksPathOf, where, type Problem, type Story } from '../../plan-formats/index.js';
import { isLacking, isRefuted, isSound, type Evidence } from './evidence.js';
import { agree, isClaimed, isLowering, wrongClaims, type StoryEvidence, type Support } from './status.js';
import type { Check } from './tasks.js';
import type { Unit } from './unaccounted.js';

export interface DriftFinding extends Problem {
  story?: string;
  evidence: Evidence[];
}

const short = (text: string) => `"${truncate(oneLine(text), 80)}"`;

export function evidenceText({ evidence }: DriftFinding): string {
  return evidence
    .map(
      (each) =>
        `${where(each)}${each.state === 'stub' && each.line ? ' is' : ''} ${each.note}${each.doubt ? `, but ${each.doubt}` : ''}`,
    )
    .join('; ');
}

/** Where the ticks, the File List and the criteria of a story differ from the code. */
export function workFindings(story: Story, { tasks, files, criteria }: StoryEvidence): DriftFinding[] {
  const path = tasksPathOf(story);
  const isFinished = isClaimed(story);
  const finding = (
    level: Problem['level'],
    code: string,
    line: number,
    message: string,
    evidence: Evidence[],
  ) => ({ level, code, message, path, line, story: story.id, evidence });
  const refuted = (kind: string, what: string, { result, line, evidence }: Check) => {
    const faults = evidence.filter((each) => !isSound(each));
    const level = isRefuted({ evidence }) ? 'error' : 'warning';
    return finding(level, `${kind}-${result}`, line, `${what} is ${result}`, faults);
  };
  const lacking = tasks.filter((task) => (task.ticked ?? isFinished) && isLacking(task));
  const reported = lacking.flatMap(({ evidence }) => evidence.filter((each) => !isSound(each)));
  const isReported = (file: Check) =>
    reported.some((each) => file.evidence[0]?.path.endsWith(each.path) && (!each.doubt || !isRefuted(file)));
  return [
    ...lacking.map((task) =>
      refuted('task', `the ${task.ticked ? 'ticked' : 'finished'} task ${short(task.text)}`, task),
    ),
    ...tasks
      .filter(({ ticked, result }) => ticked === false && result === 'verified')
      .map(({ text, line, evidence }) =>
        finding(
          'warning',
          'task-unticked',
          line,
          `the task ${short(text)} looks done, and is not ticked`,
          evidence,
        ),
      ),
    ...files
      .filter((file) => isFinished && isLacking(file) && !isReported(file))
      .map((file) => refuted('file', `the File List's entry ${short(file.text)}`, file)),
    ...criteria
      .filter(isLacking)
      .map(({ name, text, result, reason, evidence }) =>
        finding(
          'warning',
          `criterion-${result}`,
          story.file ? 1 : story.place.line,
          `the agent finds ${name} ${short(text)} ${result}: ${reason}`,
          evidence,
        ),
      ),
  ];
}

export function statusFindings(story: Story, { supported, confidence, reasons }: Support): DriftFinding[] {
  const wrong = wrongClaims(story.claims, supported);
  // Such a status only sums up the ticks, which have findings of their own.
  if (story.claims.some(({ source }) => source === 'tasks')) return [];
  if (wrong.length === 0 && agree(story.status, supported)) return [];
  const { path, line } = wrong[0] ?? story.place;
  return [
    {
      level: confidence === 'high' && isLowering(story, supported) ? 'error' : 'warning',
      code: 'status-unsupported',
      message: `story ${story.id} is ${wrong[0]?.status ?? story.status}, but the evidence supports ${supported}, with ${confidence} confidence: ${reasons.join('; ')}`,
      path,
      line,
      story: story.id,
      evidence: story.claims.map((claim) => ({
        state: 'present',
        path: claim.path,
        line: claim.line,
        note: `says ${claim.written}`,
      })),
    },
  ];
}

export function unitFinding({ kind, name, path, line }: Unit): DriftFinding {
  return {
    level: 'warning',
    code: 'code-unaccounted',
    message: `no story accounts for the ${kind} ${name}`,
    path,
    line,
    evidence: [{ state: 'present', path, line, note: `defines ${name}` }],
  };
}
