import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import * as core from '@actions/core';
import { HaltError } from '../domain/halt.js';
import { parseAttempt, type Attempt } from '../domain/state/attempt.js';
import { choose, parseTicketNumber } from '../domain/tickets/input.js';
import type { Phase } from '../steps/runtime/halves.js';

export function textInput(name: string): string | undefined {
  return core.getInput(name) || undefined;
}

export function choiceInput<const T extends string | number>(
  name: string,
  choices: readonly T[],
): T | undefined {
  const text = textInput(name);
  return text === undefined ? undefined : choose(`The input \`${name}\``, text, choices);
}

export function flagInput(name: string): boolean {
  return choiceInput(name, ['true', 'false']) === 'true';
}

export function ticketInput(name: string, fromEvent: number | undefined): number {
  const text = textInput(name);
  const number = text === undefined ? fromEvent : parseTicketNumber(`The input \`${name}\``, text);
  if (number !== undefined) return number;
  throw new HaltError(
    'missing-ticket',
    `The input \`${name}\` is empty, and the event names no ticket.`,
    `Set \`${name}\` to a number.`,
  );
}

export function attemptInput(): Attempt | undefined {
  const json = textInput('attempt');
  return json === undefined ? undefined : parseAttempt(json);
}

export function workspace(): string {
  return process.env.GITHUB_WORKSPACE || process.cwd();
}

/** Outside the workspace, so that nothing of it ends up in a commit. */
export function temporaryPath(name: string): string {
  return join(process.env.RUNNER_TEMP || tmpdir(), name);
}

export function phaseName(): Phase['name'] {
  return choiceInput('phase', ['all', 'work', 'publish']) ?? 'all';
}

export function phaseInput(): Phase {
  const name = phaseName();
  if (name === 'all') return { name };
  const folder = resolve(workspace(), textInput('hand-off') ?? temporaryPath('epicline-hand-off'));
  if (name === 'work') return { name, folder };
  const digest = textInput('hand-off-digest');
  if (digest) return { name, folder, digest };
  throw new HaltError(
    'bad-input',
    'The publish phase has no `hand-off-digest`.',
    "Pass the work step's output of that name.",
  );
}
