export const TICKET_KINDS = ['epic', 'prd', 'tech-spec', 'feature', 'story', 'task'] as const;
export type TicketKind = (typeof TICKET_KINDS)[number];
export const STORY_TYPES = ['feature', 'bug', 'task', 'spike'] as const;

export const LABELS = {
  'type::epic': { color: '5319e7', description: 'A goal that Epicline plans, builds and releases' },
  'type::feature': { color: '8250df', description: 'A group of Stories' },
  'type::story': { color: '0969da', description: 'Work that merges as one pull request' },
  'type::task': { color: '54aeff', description: 'Work that lands as one commit' },
  'context::prd': { color: 'bfd4f2', description: 'The product requirements of an Epic' },
  'context::tech-spec': { color: 'bfd4f2', description: 'The technical design of an Epic' },
  'agent::ready': { color: 'c2e0c6', description: 'Can start' },
  'agent::executing': { color: 'fbca04', description: 'Being built' },
  'agent::review': { color: 'd4c5f9', description: 'Built, and being checked' },
  'agent::done': { color: '0e8a16', description: 'Checked and merged' },
  'agent::blocked': { color: 'd93f0b', description: 'Waits for a person' },
  'risk::high': { color: 'b60205', description: 'Needs /sprint-approve before it is built' },
} as const;

export type Label = keyof typeof LABELS;
export type AgentLabel = Extract<Label, `agent::${string}`>;

export const KIND_LABELS: Record<TicketKind, Label> = {
  epic: 'type::epic',
  prd: 'context::prd',
  'tech-spec': 'context::tech-spec',
  feature: 'type::feature',
  story: 'type::story',
  task: 'type::task',
};

export function hasLabel(labels: string[], label: string): boolean {
  return labels.some((name) => name.toLowerCase() === label);
}

export function isAgentLabel(name: string): boolean {
  return name.toLowerCase().startsWith('agent::') && Object.hasOwn(LABELS, name.toLowerCase());
}

/** The key of the fix Story that mends an Epic's advice before its release. */
export const ADVICE_STORY = 'fix-review-advice';

export function findingStoryKey(findingId: string): string {
  return `fix-${findingId.toLowerCase()}`;
}

/** For a `/sprint-fix`, by its position. */
export function requestStoryKey(command: number): string {
  return `fix-request-${command}`;
}

/** Whether Epicline added this Story to mend work of its Epic that is not released yet. */
export function isFixStory({ key }: { key: string }): boolean {
  return key === ADVICE_STORY || /^fix-(f-[0-9a-f]+(-\d+)?|request-\d+)$/.test(key);
}

export function epicBranch(epic: number): string {
  return `epic/${epic}`;
}

export function storyBranch(epic: number, key: string): string {
  return `story/epic-${epic}/${key}`;
}

/** The branch of an issue that is built by itself. */
export function issueBranch(issue: number): string {
  return `story/issue-${issue}`;
}

/** The number of the Epic, or of the single issue, that one of Epicline's branches belongs to. */
export function epicOfBranch(branch: string): number | undefined {
  const [, digits] = /^(?:epic\/|story\/epic-|story\/issue-)(\d+)(?:\/|$)/.exec(branch) ?? [];
  return digits ? Number(digits) : undefined;
}

/** Holds a commit while its gate runs, before `epic/N` may move to it. */
export function candidateBranch(epic: number, commit: string): string {
  return `epicline/epic-${epic}/${commit.slice(0, 12)}`;
}

/** The start of the name of a branch that keeps the files of a Task whose agent was cut off. */
export function unfinishedPrefix(epic: number, story: number): string {
  return `epicline/epic-${epic}/unfinished-${story}-`;
}

export const TASK_TRAILER = 'Epicline-Task';
export const STORY_TRAILER = 'Epicline-Story';
export const EPIC_TRAILER = 'Epicline-Epic';
/** A file that the agent said it changed. */
export const FILE_TRAILER = 'Epicline-File';
/** A new file in the agent's checkout that was not taken for its work. */
export const LEFT_OUT_TRAILER = 'Epicline-Left-Out';
/** A line that the agent pointed to, and that was found in this commit: `AC2 path:line`, or `path:line`. */
export const EVIDENCE_TRAILER = 'Epicline-Evidence';
/** The id of a maintainer's request that this commit answers. */
export const ANSWERS_TRAILER = 'Epicline-Answers';
/** On the commit that keeps the files of an agent that was cut off: the key of what it was working on. */
export const UNFINISHED_TRAILER = 'Epicline-Unfinished';
