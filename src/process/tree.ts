import { readdirSync, readFileSync } from 'node:fs';

/** A child, which leads its own session, and the name of a variable that only its descendants inherit. */
export interface Tree {
  leader: number;
  marker: string;
}

interface Process {
  pid: number;
  parent: number;
  session: number;
}

function signal(pid: number, name: NodeJS.Signals): void {
  try {
    process.kill(pid, name);
  } catch {
    // It has already ended.
  }
}

/** Empty for a process that has ended, or belongs to another user. */
function readProcessFile(pid: number, name: string): string {
  try {
    return readFileSync(`/proc/${pid}/${name}`, 'latin1');
  } catch {
    return '';
  }
}

function listProcesses(): Process[] {
  const pids = process.platform === 'linux' ? readdirSync('/proc').map(Number).filter(Boolean) : [];
  return pids.map((pid) => {
    const stat = readProcessFile(pid, 'stat');
    // The program's name comes first, in brackets, and may hold anything.
    const [, parent, , session] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    return { pid, parent: Number(parent), session: Number(session) };
  });
}

export function endGroup({ leader }: Tree): void {
  signal(-leader, 'SIGKILL');
}

/**
 * Ends the group and, on Linux, whatever left it: a daemon still carries the marker, and a process with a
 * cleared environment still has its parent or its session.
 */
export function endTree(tree: Tree): void {
  const found = new Set<number>();
  const belongs = ({ pid, parent, session }: Process) =>
    session === tree.leader ||
    found.has(parent) ||
    found.has(session) ||
    readProcessFile(pid, 'environ').includes(tree.marker);
  // Each is first only stopped, so that it starts nothing more, and its children can still be traced to it.
  for (let known = -1; known < found.size;) {
    known = found.size;
    for (const each of listProcesses()) {
      if (found.has(each.pid) || !belongs(each)) continue;
      signal(each.pid, 'SIGSTOP');
      found.add(each.pid);
    }
  }
  endGroup(tree);
  found.forEach((pid) => signal(pid, 'SIGKILL'));
}
