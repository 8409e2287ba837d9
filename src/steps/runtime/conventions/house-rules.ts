// What a repository tells its coding agents: instruction files such as AGENTS.md, and skills. Every agent gets
// all of them from the trusted commit, whichever CLI they were written for.
import { posix } from 'node:path';
import { z } from 'zod';
import { globMatcher } from '../../../base/globs.js';
import { sum } from '../../../base/collections.js';
import { atMost, list } from '../../../base/markdown/blocks.js';
import { oneLine, truncate } from '../../../base/markdown/escape.js';
import { lineOfField, readFrontMatter } from '../../../base/markdown/front-matter.js';
import { describeIssue } from '../../../base/yaml/document.js';
import { overlap } from '../../../domain/plan/declared-paths.js';
import type { Material } from '../../../systems/agent/prompt.js';
import type { Git } from '../../../systems/git/git.js';
import { docsAt, type Doc } from '../reference-docs.js';

export const PERSONAS = '.github/epicline/personas/';

/** The first group is the folder that the file speaks for. Case counts there: `docs/agents.md` is only a page. */
const INSTRUCTIONS =
  /^(.*?\/)??(?:\.(?:claude|gemini|github)\/)?(?:AGENTS|CLAUDE|GEMINI|copilot-instructions)\.md$/;
const ROOT_INSTRUCTIONS = /^(?:agents|claude|gemini)\.md$/i;
const COPILOT_INSTRUCTIONS = /^\.github\/instructions\/.+\.instructions\.md$/;
const OWN_SKILL = /^\.github\/epicline\/skills\/.+\.md$/;
const AGENT_SKILL = /^\.(?:agents|claude|codex|gemini|github|opencode)\/skills\/.+\/SKILL\.md$/;

/** In characters. Some repositories install a hundred skills, and then a prompt only lists them. */
const MAX_AGENT_SKILLS = 12_000;
const MAX_LISTED = 60;
const MAX_IN_PROMPT = 40_000;

export interface HouseRule {
  /** Its path. */
  name: string;
  kind: 'rules' | 'skill';
  text: string;
  /** Each of these three narrows where it applies. */
  folder?: string;
  paths?: string[];
  personas?: string[];
  /** What is wrong with the front matter of a skill that was written for Epicline. */
  faults?: string[];
}

const words = z.union([z.string().transform((word) => [word]), z.array(z.string())]).optional();
/** Other keys pass, since skill files that were written for an agent's own loader have a name and a description. */
const scopeSchema = z.object({ paths: words, personas: words });

export function isHouseRule(path: string): boolean {
  const kinds = [INSTRUCTIONS, ROOT_INSTRUCTIONS, COPILOT_INSTRUCTIONS, OWN_SKILL, AGENT_SKILL];
  return !/(^|\/)node_modules\//.test(path) && kinds.some((kind) => kind.test(path));
}

function toSkill({ path, text }: Doc): HouseRule {
  const front = readFrontMatter(text);
  const { fields, yaml, body, fault } = front;
  const scope = scopeSchema.safeParse(Object.fromEntries([...fields].filter(([, value]) => value !== '')));
  const faults = (scope.error?.issues ?? []).map(
    (issue) => `line ${lineOfField(front, String(issue.path[0]))}: ${describeIssue(issue)}`,
  );
  if (fault && yaml) faults.push(`line ${fault.line}: ${fault.message}`);
  return { name: path, kind: 'skill', text: body, ...scope.data, ...(OWN_SKILL.test(path) && { faults }) };
}

function toRule(doc: Doc): HouseRule {
  const { path, text } = doc;
  if (OWN_SKILL.test(path) || AGENT_SKILL.test(path)) return toSkill(doc);
  if (!COPILOT_INSTRUCTIONS.test(path))
    return { name: path, kind: 'rules', text, folder: INSTRUCTIONS.exec(path)?.[1] };
  const { fields, body } = readFrontMatter(text);
  // A comma inside braces belongs to the glob.
  const globs = z
    .string()
    .safeParse(fields.get('applyto'))
    .data?.trim()
    .split(/\s*,\s*(?![^{]*\})/);
  return { name: path, kind: 'rules', text: body, paths: globs };
}

function listOfSkills(skills: Doc[]): HouseRule {
  const lines = skills.map(({ path, text }) => {
    const description = z.string().catch('').parse(readFrontMatter(text).fields.get('description'));
    return `${path}: ${truncate(oneLine(description), 160)}`;
  });
  return {
    name: 'Skills, to open if they bear on the work',
    kind: 'skill',
    text: list(atMost(MAX_LISTED, lines)),
  };
}

/** The most general first. A text that several files hold, as when CLAUDE.md links to AGENTS.md, comes once. */
export async function readHouseRules(git: Git, trusted: string): Promise<HouseRule[]> {
  const docs = await docsAt(git, trusted, isHouseRule);
  const agentSkills = docs.filter(({ path }) => AGENT_SKILL.test(path));
  const onlyListed = sum(agentSkills.map(({ text }) => text.length)) > MAX_AGENT_SKILLS ? agentSkills : [];
  const distinct = new Map<string, HouseRule>();
  for (const rule of docs.filter((doc) => !onlyListed.includes(doc)).map(toRule)) {
    const content = JSON.stringify({ ...rule, name: undefined });
    if (!distinct.has(content)) distinct.set(content, rule);
  }
  const depth = ({ kind, folder = '' }: HouseRule) =>
    kind === 'skill' ? Number.MAX_SAFE_INTEGER : folder.length;
  const rules = [...distinct.values()].sort((one, other) => depth(one) - depth(other));
  return onlyListed.length > 0 ? [...rules, listOfSkills(onlyListed)] : rules;
}

/** Work that names no files may touch any, so every rule applies to it. */
export function rulesFor(rules: HouseRule[], files: string[], persona?: string): HouseRule[] {
  const concernsFiles = ({ folder, paths }: HouseRule) =>
    (!folder || overlap([folder], files)) && (!paths || files.some(globMatcher(paths)));
  return rules
    .filter(({ personas }) => !personas || !persona || personas.includes(persona))
    .filter((rule) => files.length === 0 || concernsFiles(rule));
}

/** For a role that only reads. What the prompt has no room for is named. */
export function rulesMaterial(rules: HouseRule[]): Material {
  const material: Material = {};
  const unseen: string[] = [];
  let room = MAX_IN_PROMPT;
  for (const { name, text } of rules) {
    if (room > 0)
      material[`House rules, which the work must follow: ${oneLine(name)}`] = truncate(text, room);
    if (text.length > room) unseen.push(name);
    room -= text.length;
  }
  return { ...material, 'House rules that are cut or left out here': list(atMost(MAX_LISTED, unseen)) };
}

/** The repository's own personas, by name. */
export async function readPersonas(git: Git, trusted: string): Promise<Map<string, string>> {
  const docs = await docsAt(git, trusted, (path) => path.startsWith(PERSONAS) && path.endsWith('.md'));
  return new Map(docs.map(({ path, text }) => [posix.basename(path, '.md'), text]));
}
