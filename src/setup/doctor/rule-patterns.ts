// How GitHub's rules match names, addresses and messages.
import { z } from 'zod';
import { globMatcher } from '../../base/globs.js';
import { code } from '../../base/markdown/escape.js';
import type { Rule } from '../../systems/github/repository/rules.js';

/** GitHub uses Ruby's `fnmatch`, in which `**` crosses a slash only where a slash follows it. */
export function matchesRef(pattern: string, name: string): boolean {
  if (pattern === '~ALL') return true;
  const glob = pattern.replace(/\*\*(?!\/)/g, '*');
  return globMatcher([glob])(name);
}

const parametersSchema = z.object({
  operator: z.enum(['starts_with', 'ends_with', 'contains', 'regex']),
  pattern: z.string(),
  negate: z.boolean().default(false),
});

/** Gives nothing for RE2 syntax that JavaScript lacks, or would read differently. */
function matchesRegex(pattern: string, text: string): boolean | undefined {
  const [, flags = '', source = ''] = /^(?:\(\?([ims]+)\))?(.*)$/s.exec(pattern) ?? [];
  if (/\\[AzpPQ]|\[:\w+:\]/.test(source)) return undefined;
  try {
    return new RegExp(source, flags).test(text);
  } catch {
    return undefined;
  }
}

const OPERATORS = {
  starts_with: (pattern: string, text: string) => text.startsWith(pattern),
  ends_with: (pattern: string, text: string) => text.endsWith(pattern),
  contains: (pattern: string, text: string) => text.includes(pattern),
  regex: matchesRegex,
};

/** Whether a rule such as `commit_message_pattern` lets a text through. Gives nothing if that cannot be told. */
export function acceptsText({ parameters }: Rule, text: string): boolean | undefined {
  const rule = parametersSchema.safeParse(parameters).data;
  const matches = rule && OPERATORS[rule.operator](rule.pattern, text);
  return matches === undefined ? undefined : matches !== rule?.negate;
}

export function describePattern({ type, parameters }: Rule): string {
  const rule = parametersSchema.safeParse(parameters).data;
  if (!rule) return code(type);
  return `${code(type)}, ${rule.negate ? 'not ' : ''}${rule.operator.replace('_', ' ')} ${code(rule.pattern)}`;
}
