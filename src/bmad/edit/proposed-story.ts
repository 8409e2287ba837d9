// The parts of a story as an agent gives them. Each text becomes one line, so that none can add a section.
import { z } from 'zod';
import { STORY_TYPES } from '../../domain/tickets/names.js';
import { Codes } from '../../plan-formats/codes.js';
import type { Requirement } from '../../plan-formats/model.js';
import { sentence } from '../story-files/sections.js';

const MAX_TEXT = 2000;

export const text = z.string().trim().min(1).max(MAX_TEXT);

export const asLine = (given: string) => sentence(given, MAX_TEXT);

export const criterionSchema = z.object({
  text: text.describe('One outcome that a test can check.'),
  covers: z.array(z.string()).default([]).describe('The codes of the requirements that it meets.'),
});
export type Criterion = z.infer<typeof criterionSchema>;

export const proposedStorySchema = z.object({
  title: text.max(200),
  type: z.enum(STORY_TYPES).default('feature'),
  user_story: z.string().trim().max(MAX_TEXT).default('').describe('Empty for a `task`.'),
  acceptance_criteria: z.array(criterionSchema).min(1).max(30),
  technical_notes: z.array(text).default([]),
  depends_on: z
    .array(z.string())
    .default([])
    .describe('Stories, such as "1.2" for the second of the first epic.'),
});
export type ProposedStory = z.infer<typeof proposedStorySchema>;

export function describeRequirements(requirements: Pick<Requirement, 'code' | 'text'>[]): string {
  return requirements.map(({ code, text: wording }) => `${code}: ${wording}`).join('\n');
}

/** What is wrong with the codes that criteria cite: each must be `known`, and each `wanted` one must be cited. */
export function coverageFaults(criteria: Criterion[], known: string[], wanted: string[]): string[] {
  const cited = [...new Set(criteria.flatMap(({ covers }) => covers))];
  const [knownCodes, citedCodes] = [new Codes(known), new Codes(cited)];
  const unknown = cited.filter((code) => !knownCodes.has(code));
  const missing = wanted.filter((code) => !citedCodes.has(code));
  return [
    ...(unknown.length > 0 ? [`there is no requirement ${unknown.join(', ')}`] : []),
    ...(missing.length > 0 ? [`no criterion covers ${missing.join(', ')}`] : []),
  ];
}
