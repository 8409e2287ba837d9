import { posix } from 'node:path';
import { globMatcher } from '../../../base/globs.js';
import type { Config } from '../../../domain/config/config.js';

/** What decides how agents and gates behave. An agent that could change these could set itself free. */
const PROTECTED = [
  // `.github` itself, because a link in its place would bring all that is below it.
  /^\.github(\/(workflows|actions\/epicline-setup|hooks|copilot)(\/|$)|\/epicline([./]|$)|\/mcp\.json$|$)/i,
  /^(\.github\/|docs\/)?CODEOWNERS$/i,
  /(^|\/)\.(claude|codex|gemini|opencode|copilot|agents)(\/|$)/i,
  /(^|\/)(\.mcp\.json|opencode\.jsonc?)$/i,
];

/** The words of every `command` agent. One of them is usually its script. */
function agentFiles({ agent, roles }: Config): string[] {
  return [agent, ...Object.values(roles).map((role) => role?.agent)]
    .flatMap((each) => (typeof each === 'object' ? each.command : []))
    .map((word) => posix.normalize(word));
}

export function isProtected(config: Config): (path: string) => boolean {
  const own = globMatcher(config.execute.protected, { ignoreCase: true });
  const scripts = agentFiles(config);
  return (path) => PROTECTED.some((pattern) => pattern.test(path)) || scripts.includes(path) || own(path);
}
