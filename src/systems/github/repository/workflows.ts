import { z } from 'zod';
import { ignored, type GitHub } from '../client/client.js';

const workflowSchema = z.object({ path: z.string(), state: z.string(), created_at: z.string() });

export interface Workflow {
  /** Its file's name in `.github/workflows`. */
  file: string;
  /** Such as `active`, `disabled_manually` or `disabled_inactivity`. */
  state: string;
  createdAt: string;
}

export async function listWorkflows(github: GitHub): Promise<Workflow[]> {
  const workflows = await github.readPages({
    route: 'GET /actions/workflows',
    needs: 'actions: read',
    answer: z.object({ workflows: z.array(workflowSchema) }).transform((page) => page.workflows),
  });
  return workflows.map(({ path, state, created_at }) => ({
    file: path.replace('.github/workflows/', ''),
    state,
    createdAt: created_at,
  }));
}

const SWITCHES = {
  enable: { route: 'PUT /actions/workflows/{workflow_id}/enable' },
  disable: { route: 'PUT /actions/workflows/{workflow_id}/disable' },
};

export async function switchWorkflow(github: GitHub, file: string, to: 'enable' | 'disable'): Promise<void> {
  await github.write({
    ...SWITCHES[to],
    parameters: { workflow_id: file },
    needs: 'actions: write',
    answer: ignored,
    ifLost: 'repeat',
  });
}

/** When the workflow's latest successful scheduled runs began, newest first. */
export function latestScheduledRuns(github: GitHub, file: string, amount: number): Promise<string[]> {
  const page = z.object({ workflow_runs: z.array(z.object({ created_at: z.string() })) });
  return github.read({
    route: 'GET /actions/workflows/{workflow_id}/runs',
    parameters: { workflow_id: file, event: 'schedule', status: 'success', per_page: amount },
    needs: 'actions: read',
    answer: page.transform(({ workflow_runs }) => workflow_runs.map(({ created_at }) => created_at)),
  });
}
