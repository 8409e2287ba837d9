// Each address is spelled out, since the bundler ships only the files that it can see named.
export const PROMPTS = {
  'acceptance-auditor': new URL('../prompts/acceptance-auditor.md', import.meta.url),
  'architecture-reviewer': new URL('../prompts/architecture-reviewer.md', import.meta.url),
  'blind-reviewer': new URL('../prompts/blind-reviewer.md', import.meta.url),
  'domain-reviewer': new URL('../prompts/domain-reviewer.md', import.meta.url),
  'epic-architect': new URL('../prompts/epic-architect.md', import.meta.url),
  'performance-reviewer': new URL('../prompts/performance-reviewer.md', import.meta.url),
  'prompt-reviewer': new URL('../prompts/prompt-reviewer.md', import.meta.url),
  refuter: new URL('../prompts/refuter.md', import.meta.url),
  reviewer: new URL('../prompts/reviewer.md', import.meta.url),
  'security-reviewer': new URL('../prompts/security-reviewer.md', import.meta.url),
  'testing-reviewer': new URL('../prompts/testing-reviewer.md', import.meta.url),
  walkthrough: new URL('../prompts/walkthrough.md', import.meta.url),
};

export type Role = keyof typeof PROMPTS;

/** Further instructions for `reviewer`, which also follow a repository's own prompt for that role. */
export const ADDENDA = {
  onlyReviewer: new URL('../prompts/addenda/only-reviewer.md', import.meta.url),
  changedBehaviour: new URL('../prompts/addenda/changed-behaviour.md', import.meta.url),
};
