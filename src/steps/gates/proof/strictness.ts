import type { Change } from '../rule.js';

/** How coding agents sign a commit, as its author or in its message. A person may be called Claude or Jules. */
const AGENT_SIGNATURES = [
  /<(?:noreply@anthropic\.com|(?:codex|noreply)@openai\.com|cursoragent@cursor\.com)>/,
  /<[^>]*@(?:aider\.chat|all-hands\.dev|ampcode\.com|opencode\.ai)>|\(aider\) </,
  /\b(?:claude|copilot-swe-agent|chatgpt-codex-connector|devin-ai-integration|cursor)\[bot\]/,
  /\b(?:google-labs-jules|gemini-code-assist|gemini-cli|opencode-agent|factory-droid)\[bot\]/,
  /\+copilot@users\.noreply\.github\.com>/,
  /generated with \[?claude code|^epicline-task:/m,
];

async function hasAgentCommit({ git, from, to }: Change): Promise<boolean> {
  const format = '--format=%an <%ae>%n%cn <%ce>%n%B';
  const log = await git.run(['log', '--no-show-signature', format, `${from}..${to}`, '--']);
  return AGENT_SIGNATURES.some((signature) => signature.test(log.toLowerCase()));
}

/** Whether the proof can block the change. A Story's always can. */
export function isStrict({ strictProof, storyType }: Change): boolean {
  return strictProof ?? storyType !== undefined;
}

/** Applies `gates.proof` to a change that is no Story. */
export async function withStrictness(change: Change, setting = change.config.gates.proof): Promise<Change> {
  if (change.storyType || change.epic) return change;
  const strictProof = setting === 'agents' ? await hasAgentCommit(change) : setting === 'strict';
  return { ...change, strictProof };
}
