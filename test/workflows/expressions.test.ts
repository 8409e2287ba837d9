// What the shipped workflows' expressions give in runs that are too costly to play through.
import { readFileSync } from 'node:fs';
import { readWorkflow } from '../../sandbox/runner/definitions.js';
import { evaluateToText, holds } from '../../sandbox/runner/expressions.js';

const jobsOf = (file) => readWorkflow(file, readFileSync(`.github/workflows/${file}`, 'utf8')).jobs;
const uploadsOf = (job) =>
  job.steps.filter(({ uses }) => uses?.startsWith('actions/upload-artifact')).map((step) => step.with);

describe('GitHub refuses a second artifact of a name in one run', () => {
  let lastId = 0;
  /** The names that one run of a job uploads under. What a step or an earlier job has made is new each time. */
  function namesIn(job, inputs) {
    const id = ++lastId;
    const outputs = { 'artifact-name': `gate-${id}`, 'hand-off-digest': id, artifact: id };
    const scope = {
      inputs,
      github: { run_attempt: 1 },
      job: { check_run_id: id },
      steps: { gate: { outputs }, review: { outputs } },
      needs: { review: { outputs } },
    };
    return uploadsOf(job).map(({ name }) => evaluateToText({ name }, scope).name);
  }
  const repeated = (names) => names.filter((name, index) => names.indexOf(name) !== index);

  test('the errands of one sweep share none', () => {
    const jobs = jobsOf('pull.yml');
    const reviewing = [jobs.review, jobs['publish-review']];
    const names = [
      [{ job: 'fix', ticket: 5 }, [jobs.mend, ...reviewing]],
      [{ job: 'fix', ticket: 6 }, [jobs.mend, ...reviewing]],
      [{ job: 'review', ticket: 5 }, reviewing],
      [{ job: 'review', ticket: 5, source: 'comment-1' }, reviewing],
      [{ job: 'review', ticket: 5, source: 'comment-2' }, reviewing],
      [{ job: 'investigate', ticket: 7, source: 'comment-3' }, [jobs.investigate]],
      [{ job: 'investigate', ticket: 7, source: 'comment-4' }, [jobs.investigate]],
    ].flatMap(([errand, ran]) => ran.flatMap((job) => namesIn(job, { errand: JSON.stringify(errand) })));
    expect(names).toHaveLength(32);
    expect(repeated(names)).toEqual([]);
  });

  test.each(['gates.yml', 'review.yml', 'validate.yml'])('two calls of %s share none', (file) => {
    const call = () => Object.values(jobsOf(file)).flatMap((job) => namesIn(job, { gate: 3 }));
    const names = [...call(), ...call()];
    expect(names).not.toEqual([]);
    expect(repeated(names)).toEqual([]);
  });
});

test("a gate's hand-offs last for the 30 days in which a waiver can run its publisher again", () => {
  const handOffs = Object.values(jobsOf('gates.yml'))
    .flatMap(uploadsOf)
    .filter(({ name }) => !name.source.includes('transcripts'));
  expect(handOffs.map((each) => Number(each['retention-days']))).toEqual([30, 30]);
});

const ADVANCE_ENDS = {
  passes: { outcome: 'success', outputs: {} },
  halts: { outcome: 'failure', outputs: { halted: 'true' } },
  crashes: { outcome: 'failure', outputs: {} },
  'never starts': { outcome: 'skipped', outputs: {} },
};

test.each([
  [['halts'], false],
  [['crashes'], true],
  [['halts', 'passes'], false],
  [['halts', 'crashes'], true],
  [['crashes', 'halts'], true],
  [['never starts', 'halts'], true],
])('after a matrix in which `advance` %j, it runs again: %s', (ends, runsAgain) => {
  const jobs = jobsOf('sdlc.yml');
  // The jobs of a matrix share their outputs, and an empty one replaces nothing.
  const sent = ends
    .map((end) => evaluateToText(jobs.advance.outputs, { steps: { advance: ADVANCE_ENDS[end] } }))
    .flatMap(Object.entries)
    .filter(([, value]) => value !== '');
  const needs = { advance: { result: 'failure', outputs: Object.fromEntries(sent) } };
  expect(holds(jobs['advance-again'].if, { needs }, { success: false, failure: true })).toBe(runsAgain);
});
