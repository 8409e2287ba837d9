// `npm run demo -- --github`: takes the sample Epic through a real repository's Actions, with the scripted agent.
import { rmSync } from 'node:fs';
import { Refused } from '../../rest-client.js';
import { EPIC, library, scriptedAgent } from '../../sample/index.js';
import { TURNS } from '../../sample/turns.js';
import { temporaryFolder } from '../../suite.js';
import { actAsMaintainer, type EpicStatus } from '../maintainer.js';
import { BadUsage } from '../rehearsal.js';
import { tryBeliefs, type Row } from './beliefs.js';
import { Scratch } from './scratch.js';

export interface TrialOptions {
  /** `OWNER/SCRATCH` */
  repository?: string;
  /** `OWNER/REPO@REF` */
  from?: string;
  env: NodeJS.ProcessEnv;
  print: (text: string) => void;
  /** Called after the notice, before anything is created. */
  confirm?: () => Promise<unknown>;
  pollSeconds?: number;
}

interface Diagnosis {
  name: string;
  status: string;
  message: string;
  mend?: string;
}

const notice = (url: string, from: string) => `A trial of ${from} in ${url}
The workflows run on that GitHub. The model's answers are scripted, so no key is needed.

It will
- let Actions open pull requests there, and push a small library with Epicline's workflows;
- create about 22 issues, 5 pull requests, their labels and branches, and the release v0.4.0;
- comment and merge in your name.

It takes roughly 40 minutes, and about 70 jobs, each billed as at least a minute in a private repository.
Delete the repository afterwards, or its daily sweep goes on.
`;

async function setUp(scratch: Scratch, from: string, print: TrialOptions['print']) {
  await scratch.cli(['init', '--from', from, '--json']);
  scratch.write({ ...library(), ...scriptedAgent(TURNS) });
  await scratch.push();
  await scratch.maintainer
    .request('PUT /actions/permissions/workflow', { can_approve_pull_request_reviews: true })
    .catch((error: unknown) => {
      if (!(error instanceof Refused)) throw error;
      print(`This token could not let Actions open pull requests (${error.status}). That may be on already.`);
    });
  await scratch.maintainer.request('POST /labels', { name: 'type::epic' }).catch((error: unknown) => {
    // An organisation may give every new repository this label.
    if (!(error instanceof Refused && error.status === 422)) throw error;
  });
}

async function requireSound(scratch: Scratch) {
  const { checks } = (await scratch.cli(['doctor', '--json'])).json as { checks: Diagnosis[] };
  const faults = checks.filter(({ status }) => status === 'fail');
  const lines = faults.map(({ name, message, mend }) => `- ${name}: ${message} ${mend}`);
  if (lines.length > 0) throw new Error(['`epicline doctor` found what would stop it:', ...lines].join('\n'));
}

function endingOf({ stage, version, next, halts }: EpicStatus) {
  if (stage === 'released') return `Released v${version}.`;
  const stops = halts.map(({ ticket, message }) => `- #${ticket}: ${message}`);
  return [`Not released: the Epic stopped at \`${stage}\`. ${next}`, ...stops].join('\n');
}

function tableOf(rows: Row[]) {
  const cell = (text: string) => text.replace(/\s+/g, ' ').replaceAll('|', '\\|').slice(0, 300);
  const lines = rows.map(({ belief, result, seen }) => `| ${belief} | ${result} | ${cell(seen)} |`);
  return ['| Belief about GitHub | Result | Seen |', '| --- | --- | --- |', ...lines].join('\n');
}

/** Once it has begun, it always ends with a report. `passed` means released, with no belief that failed. */
export async function runTrial({ repository, from, env, print, confirm, pollSeconds = 5 }: TrialOptions) {
  if (!repository || !/^\w[\w.-]*\/[\w.-]+$/.test(repository))
    throw new BadUsage('Name an empty repository with --github OWNER/SCRATCH.');
  if (!from || !/^\w[\w.-]*\/[\w.-]+@\w[\w./+-]*$/.test(from))
    throw new BadUsage('Say where Epicline is hosted with --from OWNER/REPO@REF.');

  const folder = temporaryFolder('trial');
  try {
    const scratch = new Scratch({ repository, env, folder, pollSeconds });
    await scratch.requireEmpty();
    print(notice(scratch.url, from));
    await confirm?.();
    await setUp(scratch, from, print);
    print(`Follow it at ${scratch.url}/actions`);

    const started = Date.now();
    let status: EpicStatus | undefined;
    let ending: string;
    try {
      await requireSound(scratch);
      status = await actAsMaintainer(scratch, EPIC, (action) => print(`The maintainer ${action}`));
      ending = endingOf(status);
    } catch (error) {
      ending = `Not released. ${(error as Error).message}`;
    }
    const minutes = Math.round((Date.now() - started) / 60_000);
    const rows = await tryBeliefs(scratch).catch((error: Error) => {
      ending += `\nThe beliefs could not be tried: ${error.message}`;
      return [];
    });
    print(`\n## Trial of ${from}\n\nIn ${scratch.url}, ${minutes} min. ${ending}\n\n${tableOf(rows)}`);
    const allHeld = rows.length > 0 && rows.every(({ result }) => result !== 'FAILED');
    return { status, rows, passed: status?.stage === 'released' && allHeld };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
