// Names for runs of Epicline, by which another run on the same machine can tell that one has ended.
import { randomBytes } from 'node:crypto';
import { readFileSync, readlinkSync } from 'node:fs';
import { hostname } from 'node:os';
import { digest } from '../../base/text/digest.js';

const underWay = new Set<string>();

/** Runners and containers share host names, so on Linux the boot and the space of process ids count too. */
function thisMachine(): string {
  const traits = [hostname()];
  if (process.platform === 'linux') {
    try {
      traits.push(readFileSync('/proc/sys/kernel/random/boot_id', 'utf8'), readlinkSync('/proc/self/ns/pid'));
    } catch {
      // Without these, no other run may take this one's process id for one of its own machine.
      traits.push(String(process.pid));
    }
  }
  return digest(traits.join()).slice(0, 10);
}

export async function withRunName<T>(use: (name: string) => Promise<T>): Promise<T> {
  const name = `${thisMachine()}-${process.pid}-${randomBytes(3).toString('hex')}`;
  underWay.add(name);
  try {
    return await use(name);
  } finally {
    underWay.delete(name);
  }
}

/** False for any run on another machine, of which nothing is known here. */
export function hasSurelyEnded(name: string): boolean {
  const [machine, pid] = name.split('-');
  if (machine !== thisMachine()) return false;
  if (Number(pid) === process.pid) return !underWay.has(name);
  try {
    // Signal 0 only asks whether the process exists.
    process.kill(Number(pid), 0);
    return false;
  } catch (error) {
    return error instanceof Error && 'code' in error && error.code === 'ESRCH';
  }
}
