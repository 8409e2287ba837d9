// The only file that knows `@anthropic-ai/sandbox-runtime`. It is large, so it is loaded on first use.
import { randomBytes } from 'node:crypto';
import { sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { SandboxManager, type SandboxRuntimeConfig } from '@anthropic-ai/sandbox-runtime';
import pLimit from 'p-limit';
import { quote } from '../checks/check.js';
import type { FilesystemRules } from './filesystem.js';

export interface SandboxRequest {
  /** The path of the bash script to run. */
  script: string;
  hosts: string[];
  filesystem: FilesystemRules;
}

/** Java takes no proxy from the environment, so the library gives it this. */
const JAVA_AGENT = new URL(
  '../../../node_modules/@anthropic-ai/sandbox-runtime/vendor/java-proxy-agent/srt-proxy-agent.jar',
  import.meta.url,
);

/** Each command brings its own hosts and folders. */
const SHARED: SandboxRuntimeConfig = {
  // Many tools talk to their own workers through Unix sockets. The machine's sockets are hidden instead.
  network: { allowedDomains: [], deniedDomains: [], allowAllUnixSockets: true, allowLocalBinding: true },
  filesystem: { denyRead: [], allowWrite: [], denyWrite: [] },
  // So the helper that blocks sockets is not needed, and naming one spares a search through npm's folders.
  seccomp: { argv0: 'unused' },
  javaAgentJarPath: fileURLToPath(JAVA_AGENT),
  mandatoryDenySearchDepth: 1,
};

// The library has one proxy for the whole process. It runs only while a command does, or Node would never exit.
const inTurn = pLimit(1);
let commandsRunning = 0;

/** The library would put placeholders such as `.bashrc` into the working folder, if that can be written. */
async function wrap({ script, filesystem }: SandboxRequest, commandId: string): Promise<string> {
  const folder = process.cwd();
  const isWritable = filesystem.allowWrite.some((path) => (folder + sep).startsWith(path + sep));
  if (isWritable) process.chdir('/usr');
  try {
    const command = `bash --norc ${quote(script)}`;
    return await SandboxManager.wrapWithSandbox(command, 'bash', { filesystem }, undefined, { commandId });
  } finally {
    if (isWritable) process.chdir(folder);
  }
}

function hostsRefusedTo(commandId: string): string[] {
  const violations = SandboxManager.getSandboxViolationStore().getViolationsForCommand(commandId);
  return [...new Set(violations.flatMap(({ line }) => /^deny network-outbound (\S+)/.exec(line)?.[1] ?? []))];
}

/** Calls `run` with a shell command that runs the script in a sandbox. */
export async function withSandbox<T>(
  request: SandboxRequest,
  run: (command: string) => Promise<T>,
): Promise<{ result: T; refused: string[] }> {
  // It becomes the proxy's user name in Base64, and at this length that needs no escaping in a URL.
  const commandId = randomBytes(18).toString('hex');
  commandsRunning++;
  try {
    const command = await inTurn(async () => {
      await SandboxManager.initialize(SHARED);
      SandboxManager.registerCommandNetworkLists(commandId, { allowedDomains: request.hosts });
      return wrap(request, commandId);
    });
    return { result: await run(command), refused: hostsRefusedTo(commandId) };
  } finally {
    await inTurn(async () => {
      SandboxManager.unregisterCommandNetworkLists(commandId);
      SandboxManager.cleanupAfterCommand();
      if (--commandsRunning === 0) await SandboxManager.reset();
    });
  }
}
