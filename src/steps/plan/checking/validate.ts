import { mkdir, writeFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { decode } from '../../../base/text/encoding.js';
import { HaltError } from '../../../domain/halt.js';
import { ticketsOfKind } from '../../../domain/tickets/ticket.js';
import { Agent } from '../../../systems/agent/agent.js';
import type { Material } from '../../../systems/agent/prompt.js';
import { Git } from '../../../systems/git/git.js';
import { repositoryUrl } from '../../../systems/github/client/connection.js';
import { readMainBranches } from '../../../systems/github/repository/branches.js';
import { loadSnapshot } from '../../../systems/github/snapshot/snapshot.js';
import { openClone, withWorkingCopy, type Context } from '../../runtime/context.js';
import { ticketText } from '../../runtime/material.js';
import type { Outcome } from '../../runtime/outcome.js';
import { configAt, configIn } from '../../runtime/trusted-config.js';
import { readInput } from '../plan-file.js';
import type { PlannerContext } from '../planner/context.js';
import { documentsMaterial, LINKED, linkedDocuments } from '../planner/linked-documents.js';
import { renderReport, toHtml, verdictOf } from './report.js';
import { criteriaFor, critique, gradesOf, type Critique, type Documents, type Grade } from './rubric.js';

export interface Validated extends Critique {
  verdict: 'pass' | 'fail';
  grades: Grade[];
  report: string;
  html_report: string;
}

type ValidationOutcome = Outcome<Validated> & { data: Validated };

interface DocumentsToGrade extends Documents {
  name: string;
  material: Material;
}

const REPORT = 'prd-review.md';

/** In characters. It is far more than a real PRD needs. */
const MAX_PRD = 400_000;

async function documentsInFile(folder: string, path: string): Promise<DocumentsToGrade> {
  const prd = decode(await readInput({ folder }, path, 'a PRD in Markdown'));
  if (!prd?.trim())
    throw new HaltError(
      'bad-input',
      `${path} is empty, or is not UTF-8 or UTF-16 text.`,
      'Save the PRD as Markdown in UTF-8.',
    );
  if (prd.length > MAX_PRD)
    throw new HaltError(
      'too-large',
      `${path} has ${prd.length} characters, and the limit is ${MAX_PRD}.`,
      'Split it, or leave out its appendices.',
    );
  return { name: path, prd, techSpec: undefined, material: {} };
}

async function documentsOfEpic({ github }: Context, number: number): Promise<DocumentsToGrade> {
  const { epic } = await loadSnapshot(github, number);
  const [prd] = ticketsOfKind(epic, 'prd');
  if (!prd)
    throw new HaltError(
      'not-ready',
      `#${number} has no PRD.`,
      'Plan it first, or give a PRD file as `from`.',
    );
  return {
    name: prd.title,
    prd: prd.body,
    techSpec: ticketsOfKind(epic, 'tech-spec')[0]?.body,
    material: { Epic: ticketText(epic) },
  };
}

async function judge(
  plannerContext: PlannerContext,
  documents: DocumentsToGrade,
  out: string,
): Promise<ValidationOutcome> {
  const unwritable = () => {
    throw new HaltError(
      'bad-input',
      `The reports cannot be written in ${out}.`,
      'Name a folder that may be written to.',
    );
  };
  // A folder that cannot be written must be found before the agent is paid.
  await mkdir(out, { recursive: true }).catch(unwritable);
  const review = await critique(plannerContext, documents, documents.material);
  const grades = gradesOf(review, criteriaFor(documents));
  const summary = renderReport(documents.name, review, grades);
  const [report, html_report] = [resolve(out, REPORT), resolve(out, 'prd-review.html')];
  await Promise.all([writeFile(report, `${summary}\n`), writeFile(html_report, await toHtml(summary))]).catch(
    unwritable,
  );
  return {
    summary,
    data: {
      verdict: verdictOf(review),
      grades,
      ...review,
      report,
      html_report,
    },
  };
}

/** Critiques an Epic's documents or a PRD file, with the default branch's config. It writes nothing to GitHub. */
export async function validatePrd(
  context: Context,
  source: { epic: number } | { from: string },
  out: string,
): Promise<ValidationOutcome> {
  const documents = await ('from' in source
    ? documentsInFile(context.folder, source.from)
    : documentsOfEpic(context, source.epic));
  const { defaultBranch, baseBranch } = await readMainBranches(context.github);
  const trusted = defaultBranch.head;
  const { git } = await openClone(context, trusted, baseBranch.head);
  const config = await configAt(git, trusted);
  const url = repositoryUrl(context.github.connection);
  const { documents: linked } = await linkedDocuments(
    git,
    [trusted, baseBranch.head],
    documents.material.Epic ?? '',
    url,
  );
  const material = { ...documents.material, ...documentsMaterial(LINKED, linked) };
  const agent = new Agent(config, context.agentKey);
  return withWorkingCopy(context, git, baseBranch.head, ({ folder }) =>
    judge({ agent, config, git, trusted, folder, warnings: [] }, { ...documents, linked, material }, out),
  );
}

/** The same for a file on someone's machine, with no GitHub. The folder need not be a clone. */
export async function validatePrdLocally(cwd: string, from: string, out: string): Promise<ValidationOutcome> {
  const documents = await documentsInFile(cwd, from);
  if (resolve(cwd, from) === resolve(out, REPORT))
    throw new HaltError(
      'bad-input',
      `The report would overwrite ${from}.`,
      'Name another folder with --out.',
    );
  const folder = (await Git.topOf(cwd)) ?? cwd;
  const config = await configIn(folder);
  const agent = new Agent(config, undefined);
  return judge(
    { agent, config, git: new Git(folder), trusted: 'HEAD', folder, warnings: [] },
    documents,
    out,
  );
}
