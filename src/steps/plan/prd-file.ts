// Creates or changes a PRD that is kept as a file. The model gives text, edits and decisions. Code applies them, so
// nothing else that people wrote changes, and the decision log only grows.
import { existsSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { z } from 'zod';
import { blocks, list, section } from '../../base/markdown/blocks.js';
import { inline, oneLine } from '../../base/markdown/escape.js';
import { decode, encodeLike, NOT_TEXT } from '../../base/text/encoding.js';
import { HaltError } from '../../domain/halt.js';
import { HEADINGS, requirementsOf, textUnder, withAddedItems } from '../../domain/tickets/ticket-text.js';
import { askAbout } from '../../systems/agent/role.js';
import { Git } from '../../systems/git/git.js';
import { readHouseRules, rulesMaterial } from '../runtime/conventions/house-rules.js';
import { configIn } from '../runtime/trusted-config.js';
import { codeFaults, conflictFaults } from './checking/faults.js';
import { readInput } from './plan-file.js';
import { conflictsSchema } from './proposal.js';
import { renderConflicts } from './summary.js';

const ADDENDUM = 'addendum.md';

const text = z.string().trim().min(1);

const answerSchema = z.object({
  prd: z.string().default(''),
  edits: z.array(z.object({ old: z.string().min(1), new: z.string() })).default([]),
  decisions: z.array(z.object({ choice: text, reason: text, by: z.enum(['request', 'agent']) })).default([]),
  conflicts: conflictsSchema,
  addendum: z.string().trim().default(''),
});
type Answer = z.infer<typeof answerSchema>;

const WRITER = {
  role: 'prd-writer',
  prompt: new URL('./prompts/prd-writer.md', import.meta.url),
  tier: 'high',
  answer: answerSchema,
} as const;

export interface PrdRequest {
  path: string;
  /** What the PRD is to say, or what has changed. */
  change: string | undefined;
  /** The path of a brief or of notes to work from. */
  from: string | undefined;
  mode: 'create' | 'update' | undefined;
  dryRun: boolean;
}

export interface PrdWritten {
  /** The files that were written, or would be. */
  files: string[];
  decisions: string[];
  conflicts: Answer['conflicts'];
}

async function readText(folder: string, path: string): Promise<{ bytes: Buffer; text: string }> {
  const bytes = await readInput({ folder }, path, 'a Markdown file');
  const decoded = decode(bytes);
  if (decoded === undefined)
    throw new HaltError('bad-input', `${path}: ${NOT_TEXT}.`, 'Nothing was changed.');
  return { bytes, text: decoded };
}

function textAfter({ prd, edits }: Answer, present: string): string {
  if (!present.trim()) return `${prd.trim()}\n`;
  return edits.reduce((whole, edit) => whole.replace(edit.old, () => edit.new), present);
}

function faultsOf(answer: Answer, present: string, ownLog: string): string[] {
  const after = textAfter(answer, present);
  const requirementsIn = (body: string) => ({ requirements: requirementsOf({ body }) });
  const oldFaults = codeFaults(requirementsIn(present));
  const faults = codeFaults(requirementsIn(after)).filter((fault) => !oldFaults.includes(fault));
  if (!present.trim())
    return requirementsOf({ body: after }).length > 0 ? faults : ['`prd` lists nothing under "Requirements"'];

  if (answer.prd.trim()) faults.push('there is a PRD already, so give `edits` and leave `prd` empty');
  for (const [index, { old }] of answer.edits.entries()) {
    const soFar = textAfter({ ...answer, edits: answer.edits.slice(0, index) }, present);
    const times = soFar.split(old).length - 1;
    if (times !== 1) faults.push(`the PRD holds ${JSON.stringify(old)} ${times} times, and not once`);
  }
  if (textUnder(after, HEADINGS.decisions) !== textUnder(present, HEADINGS.decisions))
    faults.push('an edit changes the decision log; give `decisions` instead');
  return [...faults, ...conflictFaults(answer.conflicts, blocks(present, ownLog))];
}

function logEntries({ decisions }: Answer, log: string): string[] {
  const numbers = [...log.matchAll(/\bD-?(\d+)\b/g)].map(([, digits]) => Number(digits));
  const next = Math.max(0, ...numbers) + 1;
  const today = new Date().toISOString().slice(0, 10);
  return decisions.map(({ choice, reason, by }, index) =>
    oneLine(
      `**D${next + index}** (${today}, ${by === 'agent' ? 'chosen by the agent' : 'as asked'}) ${choice} Why: ${reason}`,
    ),
  );
}

function extended(present: string, more: string, title = ''): string {
  return more ? `${blocks(present.trimEnd() || title, more)}\n` : present;
}

function requireUsable({ path, change, from, mode }: PrdRequest, exists: boolean): void {
  const refusal = (cause: string, mend: string) => new HaltError('bad-input', cause, mend);
  if (!change?.trim() && from === undefined)
    throw refusal(
      `Nothing says what ${path} is to hold.`,
      'Say it with --change, or give a brief with --from.',
    );
  if (basename(path) === ADDENDUM)
    throw refusal(`${ADDENDUM} is kept for a PRD's addendum.`, 'Name another file.');
  if (mode === 'create' && exists)
    throw refusal(`${path} exists already.`, 'Use --mode update to change it.');
  if (mode === 'update' && !exists)
    throw refusal(`${path} does not exist.`, 'Leave --mode out to create it.');
}

/** Needs a clone and an agent, but no GitHub. */
export async function writePrdFile(
  cwd: string,
  request: PrdRequest,
): Promise<{ summary: string; data: PrdWritten }> {
  const { path, change, from, dryRun } = request;
  const addendumPath = join(dirname(path), ADDENDUM);
  // BMAD keeps the log in a file of its own. Where that exists, it is the one that grows.
  const logPath = join(dirname(path), '.decision-log.md');
  const readIfThere = async (name: string) =>
    existsSync(resolve(cwd, name)) ? readText(cwd, name) : { bytes: Buffer.alloc(0), text: '' };
  requireUsable(request, existsSync(resolve(cwd, path)));
  const { text: present } = await readIfThere(path);
  const { text: ownLog } = await readIfThere(logPath);

  const git = await Git.open(cwd);
  const head = await git.commit('HEAD');
  const material = {
    ...rulesMaterial(await readHouseRules(git, head)),
    'The present PRD': present,
    'Its decision log': ownLog,
    'The present addendum': (await readIfThere(addendumPath)).text,
    'A document to work from': from && (await readText(cwd, from)).text,
    'The request': change,
  };
  const reading = { git, config: await configIn(git.folder), key: undefined, trusted: head, head };
  const answer = await askAbout(reading, WRITER, material, (given) => faultsOf(given, present, ownLog));

  // An agent takes minutes, in which a person may save any of the files.
  const [prd, log, addendum] = [
    await readIfThere(path),
    await readIfThere(logPath),
    await readIfThere(addendumPath),
  ];
  if (prd.text !== present)
    throw new HaltError('not-ready', `${path} changed while the agent worked on it.`, 'Run this again.');
  const edited = textAfter(answer, present);
  const decisions = logEntries(answer, log.text || textUnder(edited, HEADINGS.decisions));
  const [inPrd, inLog] = log.text ? [[], decisions] : [decisions, []];
  const changed = [
    { name: path, before: prd, text: withAddedItems(edited, HEADINGS.decisions, '## Decision log', inPrd) },
    { name: logPath, before: log, text: extended(log.text, list(inLog)) },
    { name: addendumPath, before: addendum, text: extended(addendum.text, answer.addendum, '# Addendum') },
  ].filter((file) => file.text !== file.before.text);
  for (const file of dryRun ? [] : changed) {
    await mkdir(resolve(cwd, dirname(file.name)), { recursive: true });
    await writeFile(resolve(cwd, file.name), encodeLike(file.before.bytes, file.text));
  }

  const files = changed.map(({ name }) => relative(cwd, resolve(cwd, name)));
  const summary = blocks(
    files.length > 0
      ? `${dryRun ? 'Would write' : 'Wrote'} ${files.map(inline).join(' and ')}.`
      : 'Nothing needs to change.',
    section('Logged decisions', list(decisions)),
    renderConflicts(answer.conflicts),
  );
  return { summary, data: { files, decisions, conflicts: answer.conflicts } };
}
