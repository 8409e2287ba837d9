import { readFile } from 'node:fs/promises';
import { truncate } from '../../../base/markdown/escape.js';
import { listFaults } from '../../../base/yaml/document.js';
import type { Config } from '../../../domain/config/config.js';
import { HaltError } from '../../../domain/halt.js';
import { instructionsFor } from '../../../systems/agent/prompt.js';
import type { Git } from '../../../systems/git/git.js';
import { recentSubjects } from '../../runtime/conventions/commit-style.js';
import {
  isHouseRule,
  PERSONAS,
  readHouseRules,
  readPersonas,
  type HouseRule,
} from '../../runtime/conventions/house-rules.js';
import { referenceDocs } from '../../runtime/reference-docs.js';
import { pastRefinements } from '../../runtime/refinements.js';
import type { Source } from './knowledge.js';

const PROTOCOL = new URL('../prompts/engineer.md', import.meta.url);
const SHIPPED_PERSONAS = {
  engineer: new URL('../prompts/personas/engineer.md', import.meta.url),
  'qa-engineer': new URL('../prompts/personas/qa-engineer.md', import.meta.url),
  architect: new URL('../prompts/personas/architect.md', import.meta.url),
};

const MAX_SUBJECTS = 8;

/** It binds every Task, whatever that is about. */
const PROJECT_CONTEXT = /(^|\/)project-context\.md$/i;

/** What the repository tells its engineers. It is read from the trusted commit, so no change can rewrite it. */
export interface Library {
  protocol: string;
  personas: Map<string, string>;
  rules: HouseRule[];
  docs: Source[];
  /** The subjects of a few recent commits, as examples of the style. */
  subjects: string[];
}

function requireValid({ name, faults = [] }: HouseRule): void {
  if (faults.length === 0) return;
  throw new HaltError(
    'bad-config',
    `The front matter of ${name} is not valid: ${listFaults(faults)}.`,
    'Correct it on the default branch.',
  );
}

export async function readLibrary(git: Git, trusted: string, config: Config): Promise<Library> {
  const [protocol, own, rules, reference, refinements] = await Promise.all([
    instructionsFor('engineer', PROTOCOL, git, trusted),
    readPersonas(git, trusted),
    readHouseRules(git, trusted),
    referenceDocs(git, trusted, config),
    pastRefinements(git, trusted, config),
  ]);
  const personas = new Map<string, string>();
  for (const [name, file] of Object.entries(SHIPPED_PERSONAS))
    personas.set(name, await readFile(file, 'utf8'));
  for (const [name, text] of own) personas.set(name, text);
  rules.forEach(requireValid);
  return {
    protocol,
    personas,
    rules,
    subjects: (await recentSubjects(git, trusted))
      .slice(0, MAX_SUBJECTS)
      .map((subject) => truncate(subject, 100)),
    docs: [
      { name: 'Lessons from earlier Epics', kind: 'rules', text: refinements },
      ...reference
        .filter(({ path }) => !path.startsWith(PERSONAS) && !isHouseRule(path))
        .map(({ path, text }): Source => ({
          name: path,
          kind: PROJECT_CONTEXT.test(path) ? 'rules' : 'reference',
          text,
        })),
    ],
  };
}
