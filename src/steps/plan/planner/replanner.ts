import { z } from 'zod';
import { list } from '../../../base/markdown/blocks.js';
import { describeIssue } from '../../../base/yaml/document.js';
import { keySchema, planSchema, type Plan } from '../../../domain/plan/plan.js';
import { scopeOf, type Change } from '../../../domain/state/plan-requests.js';
import type { Snapshot } from '../../../domain/state/snapshot.js';
import { HEADINGS, textUnder } from '../../../domain/tickets/ticket-text.js';
import { lineage, ticketsOfKind, withDescendants } from '../../../domain/tickets/ticket.js';
import { conflictFaults } from '../checking/faults.js';
import { currentPlan } from '../current-plan.js';
import { alternativesSchema, conflictsSchema } from '../proposal.js';
import { changesFor } from '../tickets/changes.js';
import { buildStateOf } from '../tickets/existing.js';
import { outlineSchema } from './decomposer.js';
import type { Brief } from './planner.js';
import { limitToScope } from './scope.js';

/** A plan file in which what is left empty stays as it is. */
const answerSchema = planSchema.extend({
  features: z.array(outlineSchema).default([]),
  drop: z.array(keySchema).default([]),
  conflicts: conflictsSchema,
  alternatives: alternativesSchema,
});

type Answer = z.infer<typeof answerSchema>;

function decisionFaults({ conflicts }: Answer, before: Plan, after: Plan): string[] {
  const logged = (plan: Plan) => new Set(textUnder(plan.prd, HEADINGS.decisions).match(/\bD-?\d+\b/g));
  return [
    ...conflictFaults(conflicts, before.prd),
    ...[...logged(before)]
      .filter((id) => !logged(after).has(id))
      .map((id) => `the decision log has lost \`${id}\`; keep it, and say what supersedes it`),
  ];
}

/** Asks for changes to be worked into the plan, within the smallest ticket that holds them all. */
export function revisionBrief(snapshot: Snapshot, requests: Change[]): Brief<Answer> {
  const { epic } = snapshot;
  const before = currentPlan(snapshot);
  const scopes = requests.map(({ ticket }) => scopeOf(epic, ticket));
  const scope =
    lineage(epic, scopes[0]?.number ?? epic.number).findLast((ticket) =>
      scopes.every((each) => withDescendants(ticket).includes(each)),
    ) ?? epic;
  const buildStates = ticketsOfKind(epic, 'story').flatMap((story) => {
    const { state, built } = buildStateOf(snapshot, story, []);
    return state ? `Story ${story.key} is ${state}. Its built Tasks: ${built.join(', ') || 'none'}.` : [];
  });
  const named = (number: number) => lineage(epic, number).slice(1).at(-1);

  return {
    answer: answerSchema,
    before,
    requests: requests.map(({ text }) => text),
    start: { 'Present plan': JSON.stringify(before) },
    known: before.features,
    material: {
      'Work that has begun': list(buildStates),
      Scope: scope === epic ? 'The whole Epic.' : `The ${scope.kind} ${scope.key}.`,
      'Change request': list(
        requests.map(({ ticket, text }) => (named(ticket) ? `About ${named(ticket)?.key}: ${text}` : text)),
      ),
    },
    planOf: (answer, features) => ({
      ...limitToScope(before, { features, drop: answer.drop }, scope),
      prd: answer.prd.trim() ? answer.prd : before.prd,
      tech_spec: answer.tech_spec.trim() ? answer.tech_spec : before.tech_spec,
      addendum: answer.addendum?.trim() ? answer.addendum : before.addendum,
      requirements: answer.requirements.length > 0 ? answer.requirements : before.requirements,
      open_questions: answer.open_questions ?? before.open_questions,
    }),
    faultsOf: (answer, plan) => [
      ...(planSchema.safeParse(plan).error?.issues.map(describeIssue) ?? []),
      ...decisionFaults(answer, before, plan),
      ...changesFor(snapshot, plan, { revises: true }).faults,
    ],
  };
}
