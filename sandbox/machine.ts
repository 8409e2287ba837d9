import { existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { startInReusedNode, startProcess, type StartOptions } from './processes.js';
import { NODE, NODE_FLAGS } from './project.js';

const TOOLS = ['bash', 'cat', 'chmod', 'env', 'git', 'mkdir', 'npm', 'rm', 'sh', 'sleep', 'tee'];

/** What `isolation: on` needs, as `setup-agent` would install it. */
const FOR_WALLS = ['bwrap', 'ln', 'rg', 'socat', 'which'];

export function findOnPath(name: string) {
  return (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find((path) => existsSync(path));
}

export interface MachineOptions {
  /** The paths of further programs, by name. */
  tools?: Record<string, string>;
  env?: NodeJS.ProcessEnv;
  online?: boolean;
  /** Where Node keeps the code that it has compiled. */
  cache?: string;
  /** Runs one step of Epicline after another in the same process. It is faster, but steps share their modules' state. */
  reuseNode?: boolean;
}

/**
 * What jobs and commands in the sandbox can see: a few named tools, a fresh home and an offline npm. Nothing of
 * the host's own agents, keys or settings is reachable, unless `tools` or `env` passes it in.
 */
export class Machine {
  readonly bin: string;
  readonly env: NodeJS.ProcessEnv;
  readonly online: boolean;
  readonly cache: string;
  readonly reuseNode: boolean;

  constructor(
    folder: string,
    {
      tools = {},
      env = {},
      online = false,
      reuseNode = false,
      cache = join(folder, 'compiled'),
    }: MachineOptions = {},
  ) {
    this.bin = join(folder, 'bin');
    this.env = env;
    this.online = online;
    this.cache = cache;
    this.reuseNode = reuseNode;
    mkdirSync(this.bin, { recursive: true });
    const all = {
      ...Object.fromEntries([...TOOLS, ...FOR_WALLS].map((name) => [name, findOnPath(name)])),
      node: NODE,
      ...tools,
    };
    for (const [name, path] of Object.entries(all)) if (path) symlinkSync(path, join(this.bin, name));
  }

  startNode(entry: string, args: string[], options: StartOptions, isEpicline = true) {
    // Node and Octokit read these only as they start.
    const needsOwnStart = Object.keys(options.env).some((name) =>
      /^NODE_(?!COMPILE_CACHE)|_PROXY$/i.test(name),
    );
    return this.reuseNode && isEpicline && !needsOwnStart
      ? startInReusedNode(entry, args, options)
      : startProcess(NODE, [...NODE_FLAGS, entry, ...args], options);
  }

  environment(home: string): NodeJS.ProcessEnv {
    mkdirSync(join(home, 'tmp'), { recursive: true });
    writeFileSync(
      join(home, '.npmrc'),
      `offline=${!this.online}\nupdate-notifier=false\naudit=false\nfund=false\n`,
    );
    writeFileSync(join(home, '.gitconfig'), '[core]\n\tfsync = none\n');
    return {
      PATH: this.bin,
      HOME: home,
      TMPDIR: join(home, 'tmp'),
      EPICLINE_WRITE_INTERVAL_MS: '0',
      NODE_COMPILE_CACHE: this.cache,
      ...this.env,
    };
  }
}
