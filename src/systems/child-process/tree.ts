import { readdirSync, readFileSync } from 'node:fs';

/** A child, which leads its own session, and the name of a variable that only its descendants inherit. */
export interface Tree {
  leader: number;
  marker: string;
  /** When the child started, in clock ticks. No older process can be its descendant. */
  started: number;
}

interface Process {
  pid: number;
  parent: number;
  session: number;
  started: number;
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

function readProcess(pid: number): Process {
  const stat = readProcessFile(pid, 'stat');
  // The program's name comes first, in brackets, and may hold anything.
  const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
  return { pid, parent: Number(fields[1]), session: Number(fields[3]), started: Number(fields[19]) };
}

function processesSince(started: number): Process[] {
  const pids = Number.isNaN(started) ? [] : readdirSync('/proc').map(Number).filter(Boolean);
  return pids.map(readProcess).filter((each) => each.started >= started);
}

export function treeOf(leader: number, marker: string): Tree {
  return { leader, marker, started: readProcess(leader).started };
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
    for (const each of processesSince(tree.started)) {
      if (found.has(each.pid) || !belongs(each)) continue;
      signal(each.pid, 'SIGSTOP');
      found.add(each.pid);
    }
  }
  endGroup(tree);
  found.forEach((pid) => signal(pid, 'SIGKILL'));
}
