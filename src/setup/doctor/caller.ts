import { z } from 'zod';
import { parseYaml } from '../../base/yaml/document.js';
import { docsAt } from '../../steps/runtime/reference-docs.js';
import type { Git } from '../../systems/git/git.js';

const permissions = z.union([z.string(), z.record(z.string(), z.string())]).optional();
const workflowSchema = z.object({
  'run-name': z.string().default(''),
  on: z.union([z.string(), z.array(z.string()), z.record(z.string(), z.unknown())]),
  permissions,
  jobs: z.record(
    z.string(),
    z.object({
      uses: z.string().default(''),
      permissions,
      secrets: z.union([z.string(), z.record(z.string(), z.string().optional())]).default({}),
    }),
  ),
});
const dispatchSchema = z.object({
  workflow_dispatch: z.object({ inputs: z.record(z.string(), z.unknown()) }),
});

/** The workflow that calls `sdlc.yml`. */
export interface Caller {
  path: string;
  runName: string;
  events: string[];
  inputs: string[];
  permissions: z.infer<typeof permissions>;
  /** The repository's secret behind each of Epicline's. */
  secrets: Map<string, string>;
}

export async function findCaller(git: Git, commit: string): Promise<Caller | undefined> {
  for (const { path, text } of await docsAt(git, commit, (name) =>
    /^\.github\/workflows\/[^/]+\.ya?ml$/.test(name),
  )) {
    const parsed = parseYaml(Buffer.from(text), workflowSchema);
    if (parsed.faults) continue;
    const { on, jobs, ...workflow } = parsed.value;
    const job = Object.values(jobs).find(({ uses }) => /\/sdlc\.yml(@|$)/.test(uses));
    if (!job) continue;
    const secrets = Object.entries(typeof job.secrets === 'string' ? {} : job.secrets).flatMap(
      ([name, value = '']) => {
        const [, secret] = /secrets\.(\w+)/.exec(value) ?? [];
        return secret ? [[name, secret.toUpperCase()] as const] : [];
      },
    );
    return {
      path,
      runName: workflow['run-name'],
      events: typeof on === 'string' || Array.isArray(on) ? [on].flat() : Object.keys(on),
      inputs: Object.keys(dispatchSchema.safeParse(on).data?.workflow_dispatch.inputs ?? {}),
      permissions: job.permissions ?? workflow.permissions,
      secrets: new Map(secrets),
    };
  }
  return undefined;
}
