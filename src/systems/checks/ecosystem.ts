import type { z } from 'zod';
import type { CheckName } from '../../domain/config/checks.js';
import { CONFIG_PATH } from '../../domain/config/config.js';
import { HaltError } from '../../domain/halt.js';

export type Commands = Partial<Record<CheckName, string>>;

/** A folder with a manifest. */
export interface Project {
  ecosystem: Ecosystem;
  /** Empty, or ending in a slash. */
  folder: string;
  /** The names of its manifests. */
  manifests: string[];
  /** Every file beneath the folder, relative to it. */
  files: Set<string>;
  isExecutable: (path: string) => boolean;
  /** Empty for a file that is absent. */
  read: (path: string) => Promise<string>;
}

/**
 * `default` is for a repository without `checks`. Those commands must not grow from one release to the next, or
 * a repository that passed would begin to fail. `proposal` is for `detect` and `init`, which a person reviews.
 */
export type Purpose = 'default' | 'proposal';

export interface Ecosystem {
  /** A folder that holds a file with such a name is a project. */
  manifests: RegExp;
  /** The programs that work on such a project. */
  programs: RegExp;
  /** Whether the project's commands also reach the one in `subfolder`. Without it, they do. */
  includes?(project: Project, subfolder: string): boolean | Promise<boolean>;
  /** The conventional commands. */
  detect(project: Project, purpose: Purpose): Commands | Promise<Commands>;
}

/** A manifest that cannot be read is a halt. To pass over it would leave a part of the repository unchecked. */
export async function readManifest<T>(
  project: Project,
  path: string,
  parse: (text: string) => unknown,
  schema: z.ZodType<T>,
): Promise<T> {
  const text = await project.read(path);
  try {
    return schema.parse(parse(text));
  } catch {
    throw new HaltError(
      'missing-checks',
      `The checks cannot be detected, because ${project.folder}${path} is not valid.`,
      `Correct that file, or set \`checks.test\` in ${CONFIG_PATH}, on the default branch.`,
    );
  }
}

export function hasFile({ files }: Project, pattern: RegExp): boolean {
  return [...files].some((path) => pattern.test(path));
}
