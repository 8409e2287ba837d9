// Which projects a command reaches.
import { isProductCode } from '../../base/paths.js';
import { folderAt } from './check.js';
import type { Call } from './commands/meaning.js';
import type { Project } from './ecosystem.js';
import { manifestPaths } from './projects.js';

const TOOLING = /(^|\/)([._][^/]*|scripts?|tools?)\/|\.config\.\w+$|\.sh$/;

function isOf({ ecosystem }: Project, { program, launchers }: Call): boolean {
  return [...launchers, program].some((name) => ecosystem.programs.test(name));
}

/** The projects that a call is aimed at: those that its arguments name, or else the one that it runs in. */
function targetsOf(call: Call, projects: Project[]): Project[] {
  const own = projects.filter((project) => isOf(project, call));
  const nearest = (folder: string) => {
    const around = own.filter((project) => folder.startsWith(project.folder));
    const depth = Math.max(...around.map((project) => project.folder.length));
    return around.filter((project) => project.folder.length === depth);
  };
  const paths = call.args.map((arg) => folderAt(call.folder, arg.replace(/^-[\w-]+=/, '')));
  const named = paths.flatMap(nearest).filter(({ folder }) => folder.length > call.folder.length);
  const targets = named.length > 0 ? named : nearest(call.folder);
  return targets.length > 0 ? targets : own.filter(({ folder }) => folder.startsWith(call.folder));
}

export async function isMember(inner: Project, outer: Project): Promise<boolean> {
  const { ecosystem, folder } = outer;
  if (inner === outer || inner.ecosystem !== ecosystem || !inner.folder.startsWith(folder)) return false;
  return ecosystem.includes?.(outer, inner.folder.slice(folder.length)) ?? true;
}

export async function projectsReached(calls: Call[], projects: Project[]): Promise<Set<Project>> {
  const targets = new Set(calls.flatMap((call) => targetsOf(call, projects)));
  const reached = new Set(targets);
  for (const target of targets) {
    for (const project of projects) if (await isMember(project, target)) reached.add(project);
  }
  return reached;
}

/** The manifests of the projects that no check reaches. A root that only holds checked projects together is none. */
export function uncheckedManifests(projects: Project[], checked: Set<Project>): string[] {
  const holdsUncheckedCode = ({ folder, files }: Project) => {
    const inner = [...checked].filter((other) => other.folder !== folder && other.folder.startsWith(folder));
    const isInner = (path: string) => inner.some((other) => (folder + path).startsWith(other.folder));
    return (
      inner.length === 0 ||
      [...files].some((path) => isProductCode(path) && !TOOLING.test(path) && !isInner(path))
    );
  };
  return manifestPaths(projects.filter((project) => !checked.has(project) && holdsUncheckedCode(project)));
}
