import { realpathSync } from 'node:fs';
import { isAbsolute, normalize, relative } from 'node:path';
import { z } from 'zod';
import { parseJson } from '../../base/text/json.js';
import type { Observation } from '../../domain/findings/finding.js';

/** One result of another tool. */
export interface Report {
  rule: string;
  severity: Observation['severity'];
  message: string;
  /** From the top of the checkout. */
  path: string | undefined;
  start: number | undefined;
  end: number | undefined;
}

const level = z.enum(['error', 'warning', 'note', 'none']).optional();
const line = z.int().min(1).optional().catch(undefined);
const artifactLocation = z.object({
  uri: z.string().optional(),
  uriBaseId: z.string().optional(),
  index: z.int().optional(),
});

const ruleSchema = z.object({
  id: z.string(),
  defaultConfiguration: z.object({ level }).optional(),
  properties: z.object({ 'security-severity': z.coerce.number().optional().catch(undefined) }).optional(),
});
const component = z.object({ rules: z.array(ruleSchema).default([]) });

const resultSchema = z.object({
  ruleId: z.string().optional(),
  ruleIndex: z.int().optional(),
  kind: z.string().default('fail'),
  level,
  message: z.object({ text: z.string().optional(), markdown: z.string().optional() }),
  suppressions: z.array(z.unknown()).nullish(),
  locations: z
    .array(
      z.object({
        physicalLocation: z
          .object({
            artifactLocation: artifactLocation.optional(),
            region: z.object({ startLine: line, endLine: line }).optional(),
          })
          .optional(),
      }),
    )
    .default([]),
});

const runSchema = z.object({
  tool: z.object({ driver: component, extensions: z.array(component).default([]) }).optional(),
  artifacts: z.array(z.object({ location: artifactLocation.optional() })).default([]),
  originalUriBaseIds: z.record(z.string(), artifactLocation).default({}),
  results: z.array(resultSchema).nullish(),
});

const logSchema = z.object({ runs: z.array(runSchema) });

/** CodeQL calls nearly everything a warning, and says how grave it is by a score, as GitHub reads it. */
function severityOf(
  result: z.infer<typeof resultSchema>,
  rule: z.infer<typeof ruleSchema> | undefined,
): Report['severity'] {
  if (result.suppressions?.length) return 'LOW';
  const score = rule?.properties?.['security-severity'];
  if (score) return score >= 9 ? 'CRITICAL' : score >= 7 ? 'HIGH' : score >= 4 ? 'MEDIUM' : 'LOW';
  const given = result.level ?? rule?.defaultConfiguration?.level ?? 'warning';
  return given === 'error' ? 'HIGH' : given === 'warning' ? 'MEDIUM' : 'LOW';
}

function pathOf(uri: string, folder: string): string {
  let path = uri.replace(/^file:(?:\/\/)?/, '');
  try {
    path = decodeURIComponent(path);
  } catch {
    // Some tools write a plain path, in which a `%` is just that.
  }
  return isAbsolute(path) ? relative(folder, path) : normalize(path);
}

/** Gives nothing if the text is not SARIF. `folder` is where the tool ran. */
export function readSarif(text: string, folder: string): Report[] | undefined {
  const log = logSchema.safeParse(parseJson(text.replace(/^\uFEFF/, ''))).data;
  const top = realpathSync(folder);
  return log?.runs.flatMap(({ tool, artifacts, originalUriBaseIds, results }) => {
    const rules = tool ? [tool.driver, ...tool.extensions].flatMap((each) => each.rules) : [];
    const byId = new Map(rules.map((rule) => [rule.id, rule]));
    return (results ?? [])
      .filter(({ kind }) => kind === 'fail')
      .map((result) => {
        const rule = byId.get(result.ruleId ?? '') ?? rules[result.ruleIndex ?? -1];
        const { artifactLocation: given, region } = result.locations[0]?.physicalLocation ?? {};
        const { uri, uriBaseId = '' } = (given?.uri ? given : artifacts[given?.index ?? -1]?.location) ?? {};
        const base = uri?.startsWith('file:') ? '' : (originalUriBaseIds[uriBaseId]?.uri ?? '');
        return {
          rule: result.ruleId ?? rule?.id ?? 'result',
          severity: severityOf(result, rule),
          message: result.message.text ?? result.message.markdown ?? 'A result without a message.',
          path: uri && pathOf(base + uri, top),
          start: region?.startLine,
          end: region?.endLine,
        };
      });
  });
}
