// A test may notice that a function is gone, and still accept a wrong result from it.
import { assignmentsOf, type SyntaxNode } from '../../../base/syntax/index.js';
import { textOf } from '../../../systems/git/patch.js';
import type { ChangedFunction } from './changed-functions.js';
import type { Experiment, FunctionOutcome } from './removal-experiment.js';
import { idOf } from './variant-runner.js';
import { editsOf, type Removal } from './variants.js';

const MISSING_ERROR =
  /Missing expected|DID NOT RAISE|not raised|did not (?:throw|panic)|to throw|instead of reject/;

/** No test can expect one exact result of these, and of a comparison only the sign matters. */
const INEXACT = /rand|uuid|shuffle|secrets|\bnow\b|\btime\b|clock|elapsed|hash|compar|cmp/i;

const EMPTY = /\[\]|empty|\blen(?:gth)?\b.*\b0\b|assert not /i;

function hasEffect(node: SyntaxNode): boolean {
  const isCall = node.type === 'expression_statement' && /^(?:await|call)/.test(node.parts[0]?.type ?? '');
  return isCall || assignmentsOf(node).some(({ target }) => /^\*|\./.test(target.text));
}

/** Whether a new test calls the function, and has nothing to check but one exact number or list. */
function owesExactResult({ input }: Experiment, target: ChangedFunction): boolean {
  const { name, node } = target;
  const call = `${name.split('.').at(-1)}(`;
  const isCalled = input.change.files.some(({ path, added }) =>
    added.some(({ text }) => text.includes(call) && (input.isTestSide(path) || /\bassert\w*!/.test(text))),
  );
  const isExact = !INEXACT.test(name + node.text) && node.findAll(hasEffect).length === 0;
  return isCalled && isExact && editsOf({ target, how: 'near' }) !== undefined;
}

async function waysToBeWrong(experiment: Experiment, target: ChangedFunction): Promise<Removal['how'][]> {
  if (target.old) return ['results'];
  // This run has been made already.
  const results = await experiment.resultsWithout({ target, how: 'nothing' });
  const failures = results.flatMap(({ failure }) => failure ?? []);
  if (failures.length > 0 && failures.every((failure) => MISSING_ERROR.test(failure))) return ['error'];
  return owesExactResult(experiment, target) ? ['near', 'constant'] : ['constant'];
}

/** The old tests of an old function notice any near miss. So only those that show the change are asked. */
async function acceptsNearMiss(experiment: Experiment, target: ChangedFunction): Promise<boolean> {
  // A Go test that expects a panic fails in words of its own.
  if (!owesExactResult(experiment, target) || /\bpanic\(/.test(target.node.text)) return false;
  // An empty list has no near miss, and may be just what a fix should give.
  const { change, isTestSide } = experiment.input;
  if (change.files.some(({ path, added }) => isTestSide(path) && EMPTY.test(textOf(added)))) return false;
  const witnessesWith = async (how: Removal['how']) =>
    (await experiment.resultsWithout({ target, how })).filter((test) => experiment.witnesses.has(idOf(test)));
  const nearly = await witnessesWith('near');
  if (nearly.length === 0 || nearly.some(({ status }) => status !== 'passed')) return false;
  // Tests that do not read the result at all are about something else.
  return (await witnessesWith('nothing')).some(({ failure }) => failure && !MISSING_ERROR.test(failure));
}

/** Lets each function give a wrong result: nearly right where it can be, and else made up. */
export async function tryWrongResults(
  experiment: Experiment,
  targets: ChangedFunction[],
): Promise<Map<ChangedFunction, FunctionOutcome>> {
  const ways = new Map<ChangedFunction, Removal['how'][]>();
  for (const target of targets) {
    const own = await waysToBeWrong(experiment, target);
    if (own.some((how) => editsOf({ target, how }))) ways.set(target, own);
  }
  const outcomes = await experiment.tryEach([...ways.keys()], (target) => ways.get(target) ?? []);

  const [mended, other] = targets.filter(({ old }) => old);
  if (mended && !other && !ways.has(mended) && (await acceptsNearMiss(experiment, mended)))
    outcomes.set(mended, 'unnoticed');
  return outcomes;
}
