import { placeOf, type Finding } from '../model/finding.js';

const LEVELS = { CRITICAL: 'error', HIGH: 'error', MEDIUM: 'warning', LOW: 'note' };

export function toSarif(findings: Finding[]): object {
  const results = findings.map((finding) => {
    const place = placeOf(finding);
    const physicalLocation = place && {
      artifactLocation: { uri: place.path.split('/').map(encodeURIComponent).join('/') },
      region: { startLine: place.line },
    };
    return {
      ruleId: finding.rule,
      level: LEVELS[finding.severity],
      message: { text: `${finding.summary} ${finding.suggested_fix}` },
      locations: physicalLocation ? [{ physicalLocation }] : [],
      partialFingerprints: { 'epicline/v1': finding.fingerprint },
    };
  });
  return { version: '2.1.0', runs: [{ tool: { driver: { name: 'Epicline' } }, results }] };
}
