// Puts questions about a change to models. The gates' model audits and the review both ask through here.
import pLimit from 'p-limit';
import { reaches, type FailOn } from '../../../domain/findings/finding.js';
import { ModelLimit } from '../../../domain/halt.js';
import type { Usage } from '../../../domain/usage.js';
import { withTrustedAgent, type Reading } from '../../../systems/agent/trusted-agent.js';
import type { Image } from '../../../systems/agent/images.js';
import type { Material } from '../../../systems/agent/prompt.js';
import { askRole, type Role } from '../../../systems/agent/role.js';
import { withScratchFolder } from '../../../systems/child-process/scratch.js';
import type { ChangedFile } from '../../../systems/git/diff.js';
import { Tree } from '../../../systems/git/tree.js';
import { citationChecker } from '../citations.js';
import { readHouseRules, rulesFor, rulesMaterial } from '../conventions/house-rules.js';
import { pastRefinements } from '../refinements.js';
import type { Claim } from './claims.js';

const CALLS_AT_ONCE = 6;
const MISQUOTED =
  'Your findings whose quote is not in the file that they name. Give only these again, each with its summary unchanged and a real path and line';

export interface Question<Answer> extends Role<Answer> {
  material: Material;
  /** The model gets an empty folder and no house rules, and so sees nothing but the material. */
  blind?: boolean;
}

export interface Models {
  ask: <Answer>(question: Question<Answer>) => Promise<Answer>;
  /** As `ask`, but the model gets one chance to correct blocking findings whose quotes are not in the code. */
  askForFindings: <Answer extends { findings: Claim[] }>(question: Question<Answer>) => Promise<Answer>;
  usage: () => Usage;
}

export interface ChangeToRead extends Reading {
  changed: ChangedFile[];
  failOn: FailOn;
  /** Those of the ticket. */
  images?: Image[];
}

async function withQuotesCorrected<Answer extends { findings: Claim[] }>(
  { git, head, changed, failOn }: ChangeToRead,
  answer: Answer,
  askAgain: (misquoted: string) => Promise<Answer>,
): Promise<Answer> {
  const tree = new Tree(git, head);
  const blocking = answer.findings.filter(({ severity }) => reaches(severity, failOn));
  const first = await citationChecker(tree, blocking, changed);
  const misquoted = blocking.filter((claim) => !first.place(claim));
  if (misquoted.length === 0) return answer;

  // The first answer stands if this call fails. What still has no place is then shown to a person.
  const again = await askAgain(JSON.stringify(misquoted, null, 1)).catch((error: unknown) => {
    if (error instanceof ModelLimit) throw error;
    return undefined;
  });
  const known = new Set(
    answer.findings.filter((claim) => !misquoted.includes(claim)).map(({ summary }) => summary),
  );
  const offered = again?.findings.filter(({ summary }) => !known.has(summary)) ?? [];
  const second = await citationChecker(tree, offered, changed);
  const corrected = offered.filter((claim) => second.place(claim));
  const isReplaced = (claim: Claim) =>
    misquoted.includes(claim) && corrected.some(({ summary }) => summary === claim.summary);
  return { ...answer, findings: [...answer.findings.filter((claim) => !isReplaced(claim)), ...corrected] };
}

/** Calls `use` with read-only models and a temporary checkout of the change. `use` must await every call that it makes. */
export async function withModels<T>(change: ChangeToRead, use: (models: Models) => Promise<T>): Promise<T> {
  const { git, trusted, changed, config } = change;
  const paths = changed.flatMap(({ path, oldPath }) => [path, oldPath]);
  const houseRules = {
    ...rulesMaterial(rulesFor(await readHouseRules(git, trusted), paths)),
    'Lessons from earlier Epics. Raise what was dismissed only if its reason does not hold here':
      await pastRefinements(git, trusted, config),
  };
  return withTrustedAgent(change, (agent, checkout) => {
    const limit = pLimit(CALLS_AT_ONCE);
    const ask: Models['ask'] = ({ material, blind, ...role }) => {
      const shown = blind ? material : { ...houseRules, ...material };
      const images = blind ? [] : change.images;
      const askIn = (folder: string) => askRole({ agent, git, trusted, folder, images }, role, shown);
      return limit(() => (blind ? withScratchFolder(askIn) : askIn(checkout)));
    };
    const askForFindings: Models['askForFindings'] = async (question) =>
      withQuotesCorrected(change, await ask(question), (misquoted) =>
        ask({ ...question, material: { ...question.material, [MISQUOTED]: misquoted } }),
      );
    return use({ ask, askForFindings, usage: () => agent.usage });
  });
}
