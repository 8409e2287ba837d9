import { count } from '../base/markdown/blocks.js';
import { DESTINATIONS, GRANULARITIES } from '../domain/config/plan.js';
import { PLAN_MODES } from '../domain/state/plan-requests.js';
import { isPlanning, planEpic, validatePrd, validatePrdLocally, writePrdFile } from '../steps/plan/index.js';
import { readContext } from './context.js';
import { UsageError, type Flags } from './flags.js';
import { importFrom } from './import.js';
import { halted, log, type Printed } from './print.js';

async function validate(flags: Flags): Promise<Printed> {
  const from = flags.optional('from') ?? flags.optional('prd');
  if (from === undefined && !flags.has('epic'))
    throw new UsageError('--mode validate needs --epic or --from.');
  const out = flags.optional('out') ?? '.';
  const { data, summary } = await (from === undefined
    ? validatePrd(await readContext(flags), { epic: flags.ticket('epic') }, out)
    : validatePrdLocally(process.cwd(), from, out));
  return {
    json: data,
    text: `${summary}\n\nReports: ${data.report} and ${data.html_report}`,
    failed: data.verdict === 'fail',
  };
}

async function writePrd(flags: Flags, mode: 'create' | 'update' | undefined): Promise<Printed> {
  if (flags.has('epic'))
    throw new UsageError('--prd works on a file and makes no tickets, so it takes no --epic.');
  const { data, summary } = await writePrdFile(process.cwd(), {
    path: flags.text('prd'),
    change: flags.optional('change'),
    from: flags.optional('from'),
    mode,
    dryRun: flags.has('dry-run'),
  });
  return { json: data, text: summary };
}

export async function run(flags: Flags): Promise<Printed> {
  const mode = flags.optionalChoice('mode', PLAN_MODES);
  if (mode === 'validate') return validate(flags);
  if (flags.has('prd')) return writePrd(flags, mode);
  const from = flags.optional('from');
  const wantsEpic =
    ['epic', 'markdown', 'change'].some((name) => flags.has(name)) ||
    flags.optional('destination') === 'notion';
  if (from && !wantsEpic && isPlanning({ folder: process.cwd() }, from)) return importFrom(from, flags);
  const request = {
    epic: flags.ticket('epic'),
    from,
    markdown: flags.optional('markdown'),
    mode,
    change: flags.optional('change'),
    force: flags.has('force'),
    granularity: flags.optionalChoice('granularity', GRANULARITIES),
    destination: flags.optionalChoice('destination', DESTINATIONS),
    notionPage: flags.optional('notion-page'),
    notionToken: process.env.NOTION_TOKEN,
  };
  const context = await readContext(flags);
  const { data, halt, summary } = await planEpic(context, { name: 'all' }, request);
  if (halt) return halted(halt, data);
  if (!data || context.dryRun) return { json: { ...data, summary }, text: summary };
  if (data.notion) return { json: data, text: summary };
  if (data.pending)
    return {
      json: data,
      text: `${summary}\n\nAfter the approval, run this again if no workflow does: epicline plan --epic ${data.epic}`,
    };
  for (const warning of [...(data.warnings ?? []), ...(data.kept ?? [])]) log(`Warning: ${warning}`);
  const lines = [
    `#${data.epic} is planned: ${count(data.created, 'ticket')} created.`,
    ...data.waves.map(
      (wave, index) => `  Wave ${index + 1}: ${wave.map((number) => `#${number}`).join(' ')}`,
    ),
    `Next: comment /sprint-execute on it, or run: epicline run --epic ${data.epic}`,
  ];
  return { json: data, text: lines.join('\n') };
}
