// Which projects a command reaches.
import { isProductCode } from '../../base/paths.js';
import { folderAt, type Check } from './check.js';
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

async function withMembers(outers: Project[], projects: Project[]): Promise<Set<Project>> {
  const all = new Set(outers);
  for (const outer of new Set(outers)) {
    for (const project of projects) if (await isMember(project, outer)) all.add(project);
  }
  return all;
}

export function projectsReached(calls: Call[], projects: Project[]): Promise<Set<Project>> {
  return withMembers(
    calls.flatMap((call) => targetsOf(call, projects)),
    projects,
  );
}

/** A test command that names no known tool is taken to test the projects of the folder that it runs in. */
export async function projectsChecked(
  checks: (Check & { calls: Call[] })[],
  projects: Project[],
): Promise<Set<Project>> {
  const checked = new Set<Project>();
  for (const { name, folder, calls } of checks) {
    const reached = await projectsReached(calls, projects);
    const isOpaque = name === 'test' && reached.size === 0;
    const assumed = isOpaque
      ? await withMembers(
          projects.filter((project) => project.folder === folder),
          projects,
        )
      : [];
    for (const project of [...reached, ...assumed]) checked.add(project);
  }
  return checked;
}

/** The manifests of the projects that no check reaches. A root that only holds checked projects together is none. */
export function uncheckedManifests(projects: Project[], checked: Set<Project>): string[] {
  const holdsUncheckedCode = ({ ecosystem, folder, files }: Project) => {
    const inner = [...checked].filter((other) => other.folder !== folder && other.folder.startsWith(folder));
    const isInner = (path: string) => inner.some((other) => (folder + path).startsWith(other.folder));
    return (
      !inner.some((other) => other.ecosystem === ecosystem) ||
      [...files].some((path) => isProductCode(path) && !TOOLING.test(path) && !isInner(path))
    );
  };
  return manifestPaths(projects.filter((project) => !checked.has(project) && holdsUncheckedCode(project)));
}
