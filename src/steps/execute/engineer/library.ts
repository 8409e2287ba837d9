import { readFile } from 'node:fs/promises';
import { posix } from 'node:path';
import { z } from 'zod';
import { globMatcher } from '../../../base/globs.js';
import { lineOfField, readFrontMatter } from '../../../base/markdown/front-matter.js';
import { describeIssue, listFaults } from '../../../base/yaml/document.js';
import type { Config } from '../../../domain/config/config.js';
import { HaltError } from '../../../domain/halt.js';
import { instructionsFor } from '../../../systems/agent/prompt.js';
import type { Git } from '../../../systems/git/git.js';
import { docsAt, referenceDocs, type Doc } from '../../runtime/reference-docs.js';
import { pastRefinements } from '../../runtime/refinements.js';
import type { Assignment } from '../build-request.js';
import type { Source } from './knowledge.js';

const PROTOCOL = new URL('../prompts/engineer.md', import.meta.url);
const SHIPPED_PERSONAS = {
  engineer: new URL('../prompts/personas/engineer.md', import.meta.url),
  'qa-engineer': new URL('../prompts/personas/qa-engineer.md', import.meta.url),
  architect: new URL('../prompts/personas/architect.md', import.meta.url),
};

export const PERSONAS = '.github/epicline/personas/';
const SKILLS = '.github/epicline/skills/';
/** These bind every Task, whatever it is about. */
const RULES = /(^AGENTS|(^|\/)project-context)\.md$/i;

const words = z.union([z.string().transform((word) => [word]), z.array(z.string())]).optional();
/** Other keys pass, since skill files that were written for an agent's own loader have a name and a description. */
const scopeSchema = z.looseObject({ paths: words, personas: words });

interface Skill extends Source {
  scope: z.infer<typeof scopeSchema>;
}

/** What the repository tells its engineers. It is read from the trusted commit, so no change can rewrite it. */
export interface Library {
  protocol: string;
  personas: Map<string, string>;
  skills: Skill[];
  docs: Source[];
}

function toSkill({ path, text }: Doc): Skill {
  const front = readFrontMatter(text);
  const { fields, yaml, body, fault } = front;
  const scope = scopeSchema.safeParse(Object.fromEntries([...fields].filter(([, value]) => value !== '')));
  const faults = (scope.error?.issues ?? []).map(
    (issue) => `line ${lineOfField(front, String(issue.path[0]))}: ${describeIssue(issue)}`,
  );
  if (fault && yaml) faults.push(`line ${fault.line}: ${fault.message}`);
  if (scope.success && faults.length === 0)
    return { name: path, kind: 'skill', text: body, scope: scope.data };
  throw new HaltError(
    'bad-config',
    `The front matter of ${path} is not valid: ${listFaults(faults)}.`,
    'Correct it on the default branch.',
  );
}

export async function readLibrary(git: Git, trusted: string, config: Config): Promise<Library> {
  const isOwn = (path: string) => [PERSONAS, SKILLS].some((folder) => path.startsWith(folder));
  const [protocol, own, reference, refinements] = await Promise.all([
    instructionsFor('engineer', PROTOCOL, git, trusted),
    docsAt(git, trusted, (path) => isOwn(path) && path.endsWith('.md')),
    referenceDocs(git, trusted, config),
    pastRefinements(git, trusted, config),
  ]);
  const personas = new Map<string, string>();
  for (const [name, file] of Object.entries(SHIPPED_PERSONAS))
    personas.set(name, await readFile(file, 'utf8'));
  for (const { path, text } of own) {
    if (path.startsWith(PERSONAS)) personas.set(posix.basename(path, '.md'), text);
  }
  return {
    protocol,
    personas,
    skills: own.filter(({ path }) => path.startsWith(SKILLS)).map(toSkill),
    docs: [
      { name: 'Lessons from earlier Epics', kind: 'rules', text: refinements },
      ...reference
        .filter(({ path }) => !isOwn(path))
        .map(({ path, text }): Source => ({
          name: path,
          kind: RULES.test(path) ? 'rules' : 'reference',
          text,
        })),
    ],
  };
}

/** A Task that names no files may touch any, so `paths` does not keep a skill from it. */
export function skillsFor({ skills }: Library, { files, persona }: Assignment): Source[] {
  return skills.filter(
    ({ scope: { paths, personas } }) =>
      (!personas || personas.includes(persona)) &&
      (!paths || files.length === 0 || files.some(globMatcher(paths))),
  );
}
