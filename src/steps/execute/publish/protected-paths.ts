// What decides how agents and gates behave. An agent that could change these files could set itself free.
import { posix } from 'node:path';
import { globMatcher, literalGlob, type PathTest } from '../../../base/globs.js';
import type { Config } from '../../../domain/config/config.js';

/** The target of each symbolic link of a commit, by the link's path. */
export type Links = Map<string, string>;

/** Each is protected with all that is below it. */
const PROTECTED = [
  '.github/{workflows,hooks,copilot,epicline,epicline.*,mcp.json,CODEOWNERS}',
  '.github/actions/epicline-setup',
  'CODEOWNERS',
  'docs/CODEOWNERS',
  '**/.{claude,codex,gemini,opencode,copilot,agents}',
  '**/{.mcp.json,opencode.json,opencode.jsonc}',
];

/** Linux follows no more links than this for one path. */
const MAX_LINKS_IN_A_ROW = 40;

// On macOS and Windows, `.GitHub` is `.github`.
const matcher = (globs: string[]) => globMatcher(globs, { ignoreCase: true });
const globFor = (path: string) => literalGlob(posix.normalize(path).replace(/\/$/, ''));
const withAllBelow = (glob: string) => [glob, `${glob}/**`];

/** The words of every `command` agent. One of them is usually its script. */
function agentFiles({ agent, roles }: Config): string[] {
  return [agent, ...Object.values(roles).map((role) => role?.agent)]
    .flatMap((each) => (typeof each === 'object' ? each.command : []))
    .map((word) => globFor(word));
}

/** If a glob leads through a folder at this path, the part of the glob that comes after it. */
function restAfter(glob: string, path: string): string | undefined {
  const parts = glob.replace(/^(?:\.?\/)+/, '').split('/');
  const depth = path.split('/').length;
  const folder = parts.slice(0, depth).join('/');
  const isPassed = parts.length > depth && !/^!|\*\*/.test(folder) && matcher([folder])(path);
  return isPassed ? parts.slice(depth).join('/') || '**' : undefined;
}

/** Globs for the files that these globs reach through one link. */
function behindLinks(globs: string[], links: Links): string[] {
  const isMatched = matcher(globs);
  return [...links].flatMap(([path, target]) => {
    const real = globFor(posix.join(posix.dirname(path), target));
    if (isMatched(path)) return withAllBelow(real);
    return globs.flatMap((glob) => restAfter(glob, path) ?? []).map((rest) => `${real}/${rest}`);
  });
}

function protectedIn(globs: string[], links: Links): PathTest {
  const followed = new Set<string>();
  for (let reached = globs, round = 0; reached.length > 0 && round < MAX_LINKS_IN_A_ROW; round++) {
    reached = behindLinks(reached, links).filter((glob) => !followed.has(glob));
    for (const glob of reached) followed.add(glob);
  }
  const [isNamed, isLinkedTo] = [matcher(globs), matcher([...followed])];
  // A link in the place of a folder would bring all that is below it.
  const isLinkOnTheWay = (path: string) =>
    links.has(path) && [...globs, ...followed].some((glob) => restAfter(glob, path));
  return (path) => isNamed(path) || isLinkedTo(path) || isLinkOnTheWay(path);
}

/** Whether only people may change a path. It is enough that the links of one of the commits make it so. */
export function isProtected(config: Config, linksOfCommits: Links[] = [new Map<string, string>()]): PathTest {
  const builtIn = ['.github', ...PROTECTED.flatMap(withAllBelow), ...agentFiles(config)];
  // Tested apart, so that an exclusion in the config takes nothing out of the built-in paths.
  const tests = linksOfCommits.flatMap((links) => [
    protectedIn(builtIn, links),
    protectedIn(config.execute.protected, links),
  ]);
  return (path) => tests.some((test) => test(path));
}
