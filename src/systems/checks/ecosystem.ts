import type { z } from 'zod';
import type { CheckName } from '../../domain/config/checks.js';
import { CONFIG_PATH } from '../../domain/config/config.js';
import { HaltError } from '../../domain/halt.js';

export type Commands = Partial<Record<CheckName, string>>;

/** One folder of the trusted commit. */
export interface Project {
  /** Empty, or ending in a slash. */
  folder: string;
  /** Every file beneath the folder, relative to it. */
  files: Set<string>;
  /** Empty for a file that is absent. */
  read: (path: string) => Promise<string>;
}

export interface Ecosystem {
  /** A folder that holds one of these files is a project. */
  manifests: string[];
  /** Whether a project's commands leave out the projects beneath it. */
  separateProjects?: boolean;
  detect(project: Project): Commands | Promise<Commands>;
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

/** As one word of a shell command. */
export function quote(word: string): string {
  return /^[\w./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

export function provesSomething({ lint, typecheck, test }: Commands): boolean {
  return Boolean(lint ?? typecheck ?? test);
}
