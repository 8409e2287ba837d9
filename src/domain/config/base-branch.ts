import { z } from 'zod';

/** The names that git accepts for a branch. See `git help check-ref-format`. */
function isBranchName(name: string): boolean {
  const hasBadPart = name.split('/').some((part) => /^$|^\.|\.lock$/.test(part));
  return !hasBadPart && !/[\p{Cc} ~^:?*[\\]|\.\.|@\{|^-|\.$|^(@|HEAD)$/u.test(name);
}

export const baseBranchKeys = {
  'base-branch': z
    .string()
    .refine(isBranchName, 'it is not the name of a branch')
    .optional()
    .describe(
      'The branch that work starts from and merges into, if that is not the default branch. Config and prompts still come from the default branch.',
    ),
};
