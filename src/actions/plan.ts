import { importPlanning } from '../bmad/import/index.js';
import { DESTINATIONS, GRANULARITIES } from '../domain/config/plan.js';
import { PLAN_MODES } from '../domain/state/plan-requests.js';
import { isPlanning, planEpic, validatePrd } from '../steps/plan/index.js';
import type { Context } from '../steps/runtime/context.js';
import { readContext } from './context.js';
import { readEvent } from './event.js';
import {
  attemptInput,
  choiceInput,
  flagInput,
  phaseInput,
  phaseName,
  temporaryPath,
  textInput,
  ticketInput,
} from './inputs.js';
import type { Shown } from './show.js';

const epicInput = () => ticketInput('epic', readEvent().issue?.number);

async function validate(context: Context, from: string | undefined): Promise<Shown> {
  if (phaseName() === 'publish') return { summary: 'The mode `validate` has nothing to publish.' };
  const outcome = await validatePrd(
    context,
    from ? { from } : { epic: epicInput() },
    temporaryPath('epicline-prd-review'),
  );
  const { verdict, report, html_report } = outcome.data;
  return {
    ...outcome,
    outputs: { verdict, 'report-file': report, 'html-report-file': html_report },
    failure:
      verdict === 'fail' && 'The PRD has a major finding or a blocking question. The job summary lists them.',
  };
}

async function importAll(context: Context, from: string): Promise<Shown> {
  if (phaseName() === 'work') return { summary: 'An import runs no agent, so it has no work phase.' };
  const outcome = await importPlanning(context, from, flagInput('force'));
  const epics = outcome.data.epics.flatMap(({ number }) => number ?? []);
  return { ...outcome, outputs: { epics: JSON.stringify(epics) } };
}

export async function run(): Promise<Shown> {
  const context = readContext();
  const destination = {
    destination: choiceInput('destination', DESTINATIONS),
    notionPage: textInput('notion-page'),
    notionToken: textInput('notion-token') ?? process.env.NOTION_TOKEN,
  };
  const mode = choiceInput('mode', PLAN_MODES);
  const from = textInput('from');
  if (mode === 'validate') return validate(context, from);
  const attempt = attemptInput();
  const markdown = textInput('markdown');
  const wantsEpic =
    attempt ?? textInput('epic') ?? readEvent().issue ?? markdown ?? destination.destination === 'notion';
  if (from && !wantsEpic && isPlanning(context, from)) return importAll(context, from);
  const request = attempt
    ? { attempt }
    : {
        epic: epicInput(),
        from,
        markdown,
        mode,
        change: textInput('change'),
        force: flagInput('force'),
        granularity: choiceInput('granularity', GRANULARITIES),
      };
  const outcome = await planEpic(context, phaseInput(), { ...request, ...destination });
  const { data } = outcome;
  return {
    ...outcome,
    outputs: data && {
      prd: data.prd,
      'tech-spec': data.tech_spec,
      waves: JSON.stringify(data.waves),
      pending: data.pending,
      'notion-url': data.notion?.url,
    },
  };
}
