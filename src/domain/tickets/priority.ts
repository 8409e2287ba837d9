import { HEADINGS, textUnder } from './ticket-text.js';

/** The most urgent first. A Story without one counts as `medium`. */
export const PRIORITIES = ['critical', 'high', 'medium', 'low'] as const;
export type Priority = (typeof PRIORITIES)[number];

/** Takes the word in any case or emphasis. */
export function parsePriority(written = ''): Priority | undefined {
  const word = written.replace(/[\s`*_.-]/g, '').toLowerCase();
  return PRIORITIES.find((priority) => priority === word);
}

/** It stands in the Story's text, where people can change it. */
export function priorityOf({ body }: { body: string }): Priority | undefined {
  return /priority/i.test(body) ? parsePriority(textUnder(body, HEADINGS.priority)) : undefined;
}
