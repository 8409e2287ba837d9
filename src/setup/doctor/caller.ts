import { z } from 'zod';
import { parseYaml } from '../../base/yaml/document.js';
import { docsAt } from '../../steps/runtime/reference-docs.js';
import type { Git } from '../../systems/git/git.js';
import type { HostName } from '../../systems/github/repository/host.js';

const permissions = z.union([z.string(), z.record(z.string(), z.string())]).optional();
const jobSchema = z.object({
  uses: z.string().default(''),
  with: z.record(z.string(), z.unknown()).catch({}),
  permissions,
  secrets: z.union([z.string(), z.record(z.string(), z.string().optional())]).default({}),
});
const workflowSchema = z.object({
  'run-name': z.string().default(''),
  on: z.union([z.string(), z.array(z.string()), z.record(z.string(), z.unknown())]),
  permissions,
  jobs: z.record(z.string(), jobSchema),
});
const dispatchSchema = z.object({
  workflow_dispatch: z.object({ inputs: z.record(z.string(), z.unknown()) }),
});

/** The workflow that calls `sdlc.yml`. */
export interface Caller {
  path: string;
  runName: string;
  events: string[];
  /** The activity types that it lists, each as `event: type`. */
  activities: string[];
  inputs: string[];
  permissions: z.infer<typeof permissions>;
  /** The repository's secret behind each of Epicline's. */
  secrets: Map<string, string>;
  /** Absent if Epicline lives in this very repository. */
  host: HostName | undefined;
  /** Every job that calls a workflow of that host, in this file or another. */
  calls: { path: string; uses: string }[];
  /** The runner labels that those jobs pass. */
  runners: string[];
}

/** GitHub ignores the case of an owner's name. `name` starts with `OWNER/`. */
export const ownerOf = (name: string) => name.toLowerCase().replace(/\/.*/, '');

async function workflowsAt(git: Git, commit: string) {
  const files = await docsAt(git, commit, (name) => /^\.github\/workflows\/[^/]+\.ya?ml$/.test(name));
  return files.flatMap(({ path, text }) => {
    const parsed = parseYaml(Buffer.from(text), workflowSchema);
    return parsed.faults ? [] : { ...parsed.value, path };
  });
}

const triggersSchema = z.record(
  z.string(),
  z
    .object({ types: z.array(z.string()) })
    .optional()
    .catch(undefined),
);

function activitiesIn(on: unknown): string[] {
  return Object.entries(triggersSchema.safeParse(on).data ?? {}).flatMap(([event, trigger]) =>
    (trigger?.types ?? []).map((type) => `${event}: ${type}`),
  );
}

function secretsOf({ secrets }: z.infer<typeof jobSchema>): Caller['secrets'] {
  const passed = Object.entries(typeof secrets === 'string' ? {} : secrets).flatMap(([name, value = '']) => {
    const [, secret] = /secrets\.(\w+)/.exec(value) ?? [];
    return secret ? [[name, secret.toUpperCase()] as const] : [];
  });
  return new Map(passed);
}

export async function findCaller(git: Git, commit: string): Promise<Caller | undefined> {
  const jobs = (await workflowsAt(git, commit)).flatMap((workflow) =>
    Object.values(workflow.jobs).map((job) => ({ ...job, workflow })),
  );
  const job = jobs.find(({ uses }) => /\/sdlc\.yml(@|$)/.test(uses));
  if (!job) return undefined;

  const { workflow } = job;
  const { on } = workflow;
  const [, repository, ref] = /^(\w[^/]*\/[^/]+)\/.*@(.+)$/.exec(job.uses) ?? [];
  const calls = jobs.filter(({ uses }) => repository && uses.startsWith(`${repository}/`));
  const runners = calls.flatMap((call) => [call.with.runner, call.with['publish-runner']]);
  return {
    path: workflow.path,
    runName: workflow['run-name'],
    events: typeof on === 'string' || Array.isArray(on) ? [on].flat() : Object.keys(on),
    activities: activitiesIn(on),
    inputs: Object.keys(dispatchSchema.safeParse(on).data?.workflow_dispatch.inputs ?? {}),
    permissions: job.permissions ?? workflow.permissions,
    secrets: secretsOf(job),
    host: repository && ref ? { repository, ref } : undefined,
    calls: calls.map((call) => ({ path: call.workflow.path, uses: call.uses })),
    runners: [...new Set(runners.filter((label) => typeof label === 'string'))],
  };
}
