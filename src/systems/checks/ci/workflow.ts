// The parts of a workflow and of a composite action that say how the checks run. What does not fit is passed over.
import { z } from 'zod';
import { yamlDocument } from '../../../base/yaml/parsing.js';
import { isScalar, visit } from 'yaml';

const text = z.union([z.string(), z.number(), z.boolean()]).transform(String);
const optionalText = text.optional().catch(undefined);
const texts = z.record(z.string(), text.catch('')).catch({});
const list = z
  .union([text.transform((one) => [one]), z.array(text)])
  .optional()
  .catch(undefined);
const runDefaults = z.object({ 'working-directory': optionalText, shell: optionalText });
const defaults = z.object({ run: runDefaults }).catch({ run: {} });
const inputs = z.record(z.string(), z.object({ default: z.json().optional() }).catch({})).catch({});

const stepSchema = runDefaults.extend({
  id: optionalText,
  name: optionalText,
  if: optionalText,
  'continue-on-error': optionalText,
  uses: optionalText,
  run: optionalText,
  with: texts,
  env: texts,
});
const steps = z.array(stepSchema).catch([]);

const serviceSchema = z.object({ image: text, env: texts, ports: list, options: optionalText });

const jobSchema = z.object({
  name: optionalText,
  if: optionalText,
  'continue-on-error': optionalText,
  'runs-on': z.json().optional(),
  container: z.json().optional(),
  environment: z.json().optional(),
  strategy: z.object({ matrix: z.json() }).optional().catch(undefined),
  services: z.record(z.string(), serviceSchema).catch({}),
  uses: optionalText,
  with: z.record(z.string(), z.json()).catch({}),
  env: texts,
  defaults,
  steps,
});

const triggerSchema = z.object({ branches: list, tags: list, paths: list, types: list, inputs });
const triggers = z.union([
  z.record(z.string(), triggerSchema.catch({ inputs: {} })),
  list.transform((events = []) => Object.fromEntries(events.map((event) => [event, { inputs: {} }]))),
]);

const workflowSchema = z.object({
  on: triggers,
  env: texts,
  defaults,
  jobs: z.record(z.string(), jobSchema),
});
const actionSchema = z.object({ inputs, runs: z.object({ steps }) });

export type Step = z.infer<typeof stepSchema>;
export type Service = z.infer<typeof serviceSchema>;
export type WorkflowJob = z.infer<typeof jobSchema>;
export type Trigger = z.infer<typeof triggerSchema>;
export type Workflow = Omit<z.infer<typeof workflowSchema>, 'on'> & { on: Record<string, Trigger> };

function dataIn(source: string): unknown {
  const document = yamlDocument(source);
  if (document.errors.length > 0) return undefined;
  // Go 1.20 and Python 3.10 are versions, and no decimal numbers.
  visit(document, (_key, node) => {
    if (isScalar(node) && typeof node.value === 'number' && node.source?.includes('.'))
      node.value = node.source;
  });
  try {
    return document.toJS();
  } catch {
    // Its aliases expand too far.
    return undefined;
  }
}

export function parseWorkflow(source: string): Workflow | undefined {
  return workflowSchema.safeParse(dataIn(source)).data;
}

export function parseAction(source: string): z.infer<typeof actionSchema> | undefined {
  return actionSchema.safeParse(dataIn(source)).data;
}
