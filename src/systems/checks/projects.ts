import { groupBy } from '../../base/collections.js';
import { folderOf, nameOf } from '../../base/paths.js';
import { CHECK_NAMES } from '../../domain/config/checks.js';
import { provesSomething, type Check } from './check.js';
import type { Ecosystem, Project, Purpose } from './ecosystem.js';
import { dotnet } from './ecosystems/dotnet.js';
import { go } from './ecosystems/go.js';
import { gradle, maven } from './ecosystems/java.js';
import { node } from './ecosystems/node.js';
import { others } from './ecosystems/others.js';
import { php } from './ecosystems/php.js';
import { python } from './ecosystems/python.js';
import { ruby } from './ecosystems/ruby.js';
import { rust } from './ecosystems/rust.js';
import type { Files } from './files.js';

/** Those whose conventions run in a repository without `checks`. See `Purpose`. */
const BY_DEFAULT: Ecosystem[] = [node, python, go, rust];
export const ECOSYSTEMS: Ecosystem[] = [...BY_DEFAULT, maven, gradle, ruby, dotnet, php, ...others];

/** As deep as `services/api/`. */
const DEFAULT_DEPTH = 2;
/** Folders whose manifests belong to samples, or to someone else's code. */
const NOT_OWN =
  /(^|\/)([._][^/]*|node_modules|vendor|third[-_]party|dist|build|docs?|examples?|samples?|templates?|fixtures?|testdata|tests?|e2e|benchmarks?|fuzz)\//i;
/** In .NET the tests are a project of their own. */
const DOTNET_TESTS = /(^|\/)tests?\/(?=.*proj$)/i;

/** The repository's own projects, by ecosystem and the outermost first. */
export function projectsIn(files: Files): Project[] {
  const paths = [...files.paths];
  const own = paths.filter((path) => !NOT_OWN.test(path.replace(DOTNET_TESTS, '$1')));
  return ECOSYSTEMS.flatMap((ecosystem) => {
    const byFolder = groupBy(
      own.filter((path) => ecosystem.manifests.test(nameOf(path))),
      folderOf,
    );
    return [...byFolder.keys()].sort().map((folder) => ({
      ecosystem,
      folder,
      manifests: byFolder.get(folder)?.map(nameOf) ?? [],
      files: new Set(
        paths.filter((path) => path.startsWith(folder)).map((path) => path.slice(folder.length)),
      ),
      isExecutable: (path: string) => files.isExecutable(folder + path),
      read: (path: string) => files.read(folder + path),
    }));
  });
}

export function manifestPaths(projects: Project[]): string[] {
  return projects.flatMap(({ folder, manifests }) => manifests.map((name) => folder + name));
}

export async function conventionalChecks(project: Project, purpose: Purpose): Promise<Check[]> {
  const commands = await project.ecosystem.detect(project, purpose);
  return CHECK_NAMES.flatMap((name) => {
    const run = commands[name];
    return run ? [{ name, folder: project.folder, run }] : [];
  });
}

/** What runs in a Node, Python, Go or Rust repository that configures no checks. */
export async function defaultChecks(files: Files): Promise<Check[]> {
  const checks: Check[] = [];
  const tested: Project[] = [];
  for (const project of projectsIn(files)) {
    const { ecosystem, folder } = project;
    if (!BY_DEFAULT.includes(ecosystem) || folder.split('/').length > DEFAULT_DEPTH + 1) continue;
    if (tested.some((outer) => outer.ecosystem === ecosystem && folder.startsWith(outer.folder))) continue;
    const own = await conventionalChecks(project, 'default');
    if (provesSomething(own)) checks.push(...own);
    // A root that only lints leaves the tests to the projects beneath it, and a Go module always does.
    if (ecosystem !== go && own.some(({ name }) => name === 'test')) tested.push(project);
  }
  return checks;
}
