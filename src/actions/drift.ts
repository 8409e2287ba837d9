import { checkDrift, findingText, renderDrift } from '../drift/index.js';
import { readEvent } from './event.js';
import { textInput, workspace } from './inputs.js';
import { log } from './show.js';

/** The part of `validate-initiative` that only `drift: true` loads. */
export async function runDrift() {
  // The workspace may hold a pull request, which must not choose the program that gets the key.
  const branch = readEvent().repository?.default_branch ?? 'HEAD';
  const report = await checkDrift({
    folder: workspace(),
    store: textInput('initiative-store'),
    epic: textInput('epic'),
    agent: { key: textInput('agent-key'), trusted: `refs/remotes/origin/${branch}`, log },
  });
  const findings = report.findings.map((finding) => ({ ...finding, message: findingText(finding) }));
  return { report, findings, summary: renderDrift(report) };
}
