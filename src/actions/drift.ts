import { checkDrift, findingText, renderDrift, type Drift } from '../bmad/drift/index.js';
import { asHalt } from '../domain/halt.js';
import type { Outcome } from '../steps/runtime/outcome.js';
import { readEvent } from './event.js';
import { textInput, workspace } from './inputs.js';
import { log } from './show.js';

/**
 * Runs the drift check of `validate-initiative`. A halt is returned, not thrown, so the other findings still
 * show.
 */
export async function runDrift(): Promise<Outcome<Drift> & Pick<Drift, 'findings'>> {
  // The workspace may hold a pull request, which must not choose the program that gets the key.
  const branch = readEvent().repository?.default_branch ?? 'HEAD';
  try {
    const data = await checkDrift({
      folder: workspace(),
      store: textInput('initiative-store'),
      epic: textInput('epic'),
      agent: { key: textInput('agent-key'), trusted: `refs/remotes/origin/${branch}`, log },
    });
    const findings = data.findings.map((finding) => ({ ...finding, message: findingText(finding) }));
    return { data, findings, summary: renderDrift(data) };
  } catch (error) {
    return { halt: asHalt(error, 'drift'), findings: [], summary: '' };
  }
}
