import { folderOf } from '../../base/paths.js';
import { decode } from '../../base/text/encoding.js';
import type { Git } from '../git/git.js';
import { pathsAt } from '../git/tree.js';
import { provesSomething, type Commands, type Ecosystem, type Project } from './ecosystem.js';
import { go } from './ecosystems/go.js';
import { node } from './ecosystems/node.js';
import { python } from './ecosystems/python.js';
import { rust } from './ecosystems/rust.js';

const ECOSYSTEMS: Ecosystem[] = [node, python, go, rust];

/** As deep as `services/api/`. */
const MAX_DEPTH = 2;
/** Folders whose manifests belong to samples, or to someone else's code. */
const NOT_OWN =
  /(^|\/)([._][^/]*|node_modules|vendor|third[-_]party|dist|build|docs?|examples?|samples?|templates?|fixtures?|testdata|tests?|e2e|benchmarks?|fuzz)\//i;

export interface Detected extends Commands {
  folder: string;
}

/** The outermost first. */
function projectFolders({ manifests }: Ecosystem, paths: string[]): string[] {
  const folders = paths.flatMap((path) => {
    const folder = folderOf(path);
    return manifests.includes(path.slice(folder.length)) ? [folder] : [];
  });
  return [...new Set(folders)]
    .filter((folder) => folder.split('/').length <= MAX_DEPTH + 1 && !NOT_OWN.test(folder))
    .sort();
}

/** The commands of every project in the commit, of whatever ecosystem. */
export async function detectProjects(git: Git, commit: string): Promise<Detected[]> {
  const paths = await pathsAt(git, commit);
  const projectAt = (folder: string): Project => {
    const files = new Set(
      paths.filter((path) => path.startsWith(folder)).map((path) => path.slice(folder.length)),
    );
    const read = async (path: string) => {
      const file = files.has(path) ? await git.readFile(commit, folder + path) : undefined;
      return file ? (decode(file) ?? file.toString()) : '';
    };
    return { folder, files, read };
  };

  const detected: Detected[] = [];
  for (const ecosystem of ECOSYSTEMS) {
    const covered: string[] = [];
    for (const folder of projectFolders(ecosystem, paths)) {
      if (covered.some((outer) => folder.startsWith(outer))) continue;
      const commands = await ecosystem.detect(projectAt(folder));
      if (provesSomething(commands)) detected.push({ ...commands, folder });
      // A root that only lints leaves the tests to the projects beneath it.
      if (commands.test && !ecosystem.separateProjects) covered.push(folder);
    }
  }
  return detected;
}
