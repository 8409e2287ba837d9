import { isLockfile } from '../../../base/paths.js';
import type { Config } from '../../../domain/config/config.js';
import type { Observation } from '../../../domain/findings/finding.js';
import type { ReviewedDependency } from '../../../systems/github/pulls/dependencies.js';
import type { Rule } from '../rule.js';
import { lineNaming } from './dependencies/changes.js';
import { isManifest } from './dependencies/manifests.js';

const SEVERITIES: Record<string, Observation['severity']> = {
  critical: 'CRITICAL',
  high: 'HIGH',
  moderate: 'MEDIUM',
  low: 'LOW',
};
const COPYLEFT = /^(?:A?GPL|SSPL)-/i;
/** GitHub's graph also reads these. */
const OTHER_MANIFEST =
  /^\.github\/workflows\/|(?:^|\/)(?:setup\.py|pubspec\.yaml|Package\.resolved)$|\.gemspec$/;

/** Whether some choice that an SPDX expression leaves uses only licences that are fine. */
function permits(expression: string, isFine: (id: string) => boolean): boolean {
  const holds = (flat: string) =>
    flat.split(/ OR /i).some((choice) =>
      choice
        .split(/ AND /i)
        .map((id) => id.replace(/ WITH .*/i, '').trim())
        .every((id) => id === '+' || (id !== '-' && isFine(id))),
    );
  const simpler = expression.replace(/\(([^()]*)\)/g, (_, inner: string) => (holds(inner) ? '+' : '-'));
  return simpler === expression ? holds(expression) : permits(simpler, isFine);
}

function licenceFaults({ name, version, license }: ReviewedDependency, { gates }: Config): Observation[] {
  const { allow, deny } = gates.licenses;
  const family = (id: string) => id.toLowerCase().replace(/-only$|-or-later$|\+$/, '');
  const among = (ids: string[], id: string) => ids.some((other) => family(other) === family(id));
  const fault = (severity: Observation['severity'], summary: string): Observation[] => [
    {
      rule: 'dependency-license',
      severity,
      summary: `${name} ${version} ${summary}`,
      fix: 'Choose another package, or have the licence accepted.',
    },
  ];
  if (!license || license === 'NOASSERTION') return allow ? fault('MEDIUM', 'has no known licence.') : [];
  if (!permits(license, (id) => !among(deny, id) && (!allow || among(allow, id))))
    return fault('HIGH', `is under ${license}, which \`gates.licenses\` does not accept.`);
  return allow || permits(license, (id) => !COPYLEFT.test(id))
    ? []
    : fault('MEDIUM', `is under ${license}, a strong copyleft.`);
}

function vulnerabilities({
  name,
  version,
  scope,
  vulnerabilities: known,
}: ReviewedDependency): Observation[] {
  return known.map(({ severity, advisory_ghsa_id, advisory_summary, advisory_url }) => ({
    rule: 'dependency-vulnerable',
    // What is not shipped cannot be attacked in production.
    severity: scope === 'development' && severity !== 'low' ? 'MEDIUM' : (SEVERITIES[severity] ?? 'HIGH'),
    proof: `${name} ${version} ${advisory_ghsa_id}`,
    summary: `${name} ${version} has a known vulnerability: ${advisory_summary}`,
    detail: advisory_url,
    fix: `Take a version that mends ${advisory_ghsa_id}.`,
  }));
}

export const dependencyReview: Rule = {
  name: 'dependency-review',
  gates: [2, 3],
  async run({ files, config, reviewDependencies }) {
    if (!files.some(({ path }) => isManifest(path) || isLockfile(path) || OTHER_MANIFEST.test(path)))
      return { notRun: 'no manifest or lockfile changed' };
    if (!reviewDependencies) return { notRun: 'it needs GitHub' };
    const reviewed = await reviewDependencies();
    if (!reviewed) return { notRun: 'GitHub offers no dependency review for this repository' };

    const byPath = new Map(files.map((file) => [file.path, file]));
    return reviewed
      .filter(({ change_type }) => change_type === 'added')
      .flatMap((dependency) => {
        const file = byPath.get(dependency.manifest);
        // The lines are searched only for a package that has a fault, which few of a lockfile's thousands do.
        return [...vulnerabilities(dependency), ...licenceFaults(dependency, config)].map((fault) => ({
          ...fault,
          path: dependency.manifest,
          line: file && lineNaming(file, dependency.name),
        }));
      });
  },
};
