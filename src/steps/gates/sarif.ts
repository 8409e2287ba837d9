import { CONFIG_PATH } from '../../domain/config/config.js';
import { placeOf, type Finding } from '../../domain/findings/finding.js';

const LEVELS = { CRITICAL: 'error', HIGH: 'error', MEDIUM: 'warning', LOW: 'note' };
/** GitHub's code scanning refuses a result without a location, which a failing check does not have. */
const NOWHERE = { path: CONFIG_PATH, line: 1 };

function toResult(finding: Finding) {
  const { id, rule, severity, summary, suggested_fix, fingerprint, waiver } = finding;
  const { path, line } = placeOf(finding) ?? NOWHERE;
  // Through a buffer, because half a surrogate pair cannot be encoded.
  const uri = Buffer.from(path).toString().split('/').map(encodeURIComponent).join('/');
  return {
    ruleId: rule,
    level: LEVELS[severity],
    message: { text: `${summary} ${suggested_fix}` },
    locations: [{ physicalLocation: { artifactLocation: { uri }, region: { startLine: line } } }],
    partialFingerprints: { 'epicline/v1': fingerprint },
    suppressions: waiver && [{ kind: 'external', justification: `${waiver.by}: ${waiver.reason}` }],
    properties: { id, severity },
  };
}

export function toSarif(findings: Finding[]): object {
  const audits = new Map(findings.map(({ rule, type }) => [rule, type]));
  const rules = [...audits].map(([id, audit]) => ({ id, shortDescription: { text: `${audit}: ${id}` } }));
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver: { name: 'Epicline', rules } }, results: findings.map(toResult) }],
  };
}
