import { lstat, mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';

const MAX_REPORT_BYTES = 64 * 2 ** 20;

/** Copies a hook to where the tests can load it. Hooks under `bin/` come first on the `PATH`. */
export async function installHook(source: URL, folder: string, name: string): Promise<string> {
  const path = join(folder, name);
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, await readFile(source), { mode: 0o755 });
  return path;
}

/** Tested code wrote this file, so it may be absent, huge or a link to a secret. Each of those reads as empty. */
export async function readReport(path: string): Promise<string> {
  const stats = await lstat(path).catch(() => undefined);
  return stats?.isFile() && stats.size <= MAX_REPORT_BYTES ? readFile(path, 'utf8') : '';
}

export async function readReports(folder: string, prefix: string): Promise<string[]> {
  const names = (await readdir(folder)).filter((name) => name.startsWith(prefix));
  return Promise.all(names.sort().map((name) => readReport(join(folder, name))));
}
