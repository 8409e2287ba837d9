import { blocks } from '../base/markdown/blocks.js';
import { asHalt, haltKind, type Halt } from '../domain/halt.js';
import type { Attempt } from '../domain/state/attempt.js';
import { advance, type AdvanceRequest } from '../steps/advance/index.js';
import { sweep } from '../steps/intake/index.js';
import { runName } from '../steps/status/index.js';
import { GitHub } from '../systems/github/client/client.js';
import { dispatchCaller } from '../systems/github/repository/runs.js';
import { readContext } from './context.js';
import { attemptInput, flagInput, textInput, ticketInput } from './inputs.js';
import type { Shown } from './show.js';

export async function run(): Promise<Shown> {
  const context = readContext();
  const { github } = context;
  const attempt = attemptInput();
  const clientFor = (input: string) => {
    const token = textInput(input);
    return token ? new GitHub({ ...github.connection, token }) : undefined;
  };
  const app = clientFor('app-token');
  // A file name, or `github.workflow_ref`, which is OWNER/REPO/.github/workflows/FILE@REF.
  const workflow = (textInput('workflow') ?? 'epicline.yml').replace(/^.*?\.github\/workflows\/|@.*$/g, '');
  const request: Omit<AdvanceRequest, 'epic'> = {
    ended: attempt ? [attempt.id] : [],
    failedUpload: flagInput('upload-failed') ? attempt?.id : undefined,
    ownRun: attempt && {
      id: Number(process.env.GITHUB_RUN_ID),
      attempt: attempt.id,
      startSweep: async ({ defaultBranch }) => {
        await dispatchCaller(github, workflow, defaultBranch.name, {});
      },
    },
    isRepeat: flagInput('repeat'),
    shape: attempt?.shape,
    local: false,
    launch: (next, snapshot) =>
      dispatchCaller(github, workflow, snapshot.defaultBranch.name, {
        attempt: JSON.stringify({ ...next, name: runName(snapshot, next) }),
      }),
    releaser: app,
    projectKeeper: clientFor('project-token') ?? app,
  };

  const summaries: string[] = [];
  const dispatched: Attempt[] = [];
  let halt: Halt | undefined;
  // One Epic's fault must not hold up the others.
  for (const epic of textInput('epic') ? [ticketInput('epic', undefined)] : await sweep(context)) {
    try {
      const outcome = await advance(context, { ...request, epic });
      summaries.push(`## ${outcome.data.status.single ? 'Issue' : 'Epic'} #${epic}`, outcome.summary);
      dispatched.push(...outcome.data.dispatched);
      halt ??= outcome.halt;
    } catch (error) {
      const stop = asHalt(error, 'advance');
      halt ??= stop;
    }
  }
  const outputs = {
    dispatched: JSON.stringify(dispatched.map(({ id, step, ticket }) => ({ id, step, ticket }))),
    halted: halt && haltKind(halt.reason_code) !== 'temporary' ? 'true' : undefined,
  };
  return { summary: blocks(...summaries) || (halt ? '' : 'No Epic is active.'), halt, outputs };
}
