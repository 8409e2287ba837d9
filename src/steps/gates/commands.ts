import { readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { count } from '../../base/markdown/blocks.js';
import { digest } from '../../base/text/digest.js';
import type { OwnAudit } from '../../domain/config/gates.js';
import { bySeverity, type Observation } from '../../domain/findings/finding.js';
import { maskObservations } from '../../domain/findings/secrets.js';
import { mask } from '../../systems/child-process/environment.js';
import { withScratchFolder } from '../../systems/child-process/scratch.js';
import { runCommands, type ChecksContext } from './checks-context.js';
import { crashed, found, type Result } from './results.js';
import type { Change } from './rule.js';
import { readSarif, type Report } from './sarif-reader.js';

const MAX_FINDINGS = 500;
const OUTPUT_SHOWN = 1500;

/** A tool reports on the whole repository. Only what lies on the change's own lines can block it. */
function ofTheChange({ files }: Change, name: string, reports: Report[]): Result {
  const byPath = new Map(files.map((file) => [file.path, file]));
  const observations = reports.flatMap(({ rule, severity, message, path, start, end }): Observation[] => {
    const about = { rule: `${name}/${rule}`, severity, summary: message, fix: `Mend what ${name} reports.` };
    if (path === undefined) return [about];
    const file = byPath.get(path);
    if (!file) return [];
    if (start === undefined) return [{ ...about, path, context: file.id }];
    const own = file.added
      .filter(({ number }) => number >= start && number <= (end ?? start))
      .map(({ text }) => text);
    if (own.length === 0) return [{ ...about, severity: 'LOW', path, line: start }];
    return [{ ...about, path, line: start, proof: own[0], context: digest([message, ...own].join('\n')) }];
  });
  const kept = bySeverity(observations).slice(0, MAX_FINDINGS);
  const others = reports.length - observations.length;
  const notes = [
    others > 0 && `${count(others, 'result')} outside the change left out`,
    kept.length < observations.length &&
      `only the ${MAX_FINDINGS} gravest of ${observations.length} results are kept`,
  ];
  return { observations: kept, note: notes.filter(Boolean).join('; ') || undefined };
}

/** Runs a team's own audit in a checkout of the change. Its SARIF decides, and without any, how it exits. */
export function runOwnAudit(
  own: OwnAudit,
  change: Change,
  checksContext: ChecksContext,
  folder: string,
): Promise<Result> {
  const { name, command = '' } = own;
  return withScratchFolder(async (scratch) => {
    const [file, printed] = [
      own.sarif ? join(folder, own.sarif) : join(scratch, 'sarif'),
      join(scratch, 'stdout'),
    ];
    // The change may have brought a clean report of its own.
    await rm(file, { force: true });
    const env = {
      EPICLINE_SARIF: file,
      EPICLINE_STDOUT: printed,
      EPICLINE_BASE: change.from,
      EPICLINE_HEAD: change.to,
    };
    const failure = await runCommands(
      checksContext,
      folder,
      [{ name, command, prelude: 'exec >"$EPICLINE_STDOUT"' }],
      env,
    );
    const contentOf = async (path: string) =>
      mask(await readFile(path, 'utf8').catch(() => ''), Object.values(checksContext.secrets));
    const [written, stdout] = [await contentOf(file), await contentOf(printed)];
    const reports = readSarif(written || stdout, folder);

    const hasExited = !failure || (failure.exited && !failure.missing);
    if (!hasExited)
      return crashed(
        name,
        failure.summary,
        `Correct the command, or install what it needs in the set-up action.`,
      );
    if (!reports && (written || (own.sarif && !failure)))
      return crashed(name, 'it left no SARIF 2.1.0 that can be read.', 'Correct its `command` or `sarif`.');

    const failed: Observation = {
      rule: name,
      severity: 'HIGH',
      summary: failure?.summary ?? '',
      detail: `${stdout}${failure?.output}`.trim().slice(-OUTPUT_SHOWN),
      context: digest(change.files.map(({ id }) => id).join()),
      fix: `Mend what ${name} reports.`,
    };
    const result = reports?.length ? ofTheChange(change, name, reports) : found(failure ? [failed] : []);
    return { ...result, observations: await maskObservations(result.observations, [stdout]) };
  });
}
