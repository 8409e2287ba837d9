import { readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { isLoopback } from '../../domain/config/isolation.js';

const REGISTRIES = {
  node: ['registry.npmjs.org', 'registry.yarnpkg.com', 'repo.yarnpkg.com', 'jsr.io', 'npm.jsr.io'],
  python: ['pypi.org', 'files.pythonhosted.org'],
  go: ['proxy.golang.org', 'sum.golang.org'],
  rust: ['index.crates.io', 'static.crates.io'],
  ruby: ['rubygems.org', 'index.rubygems.org'],
  php: ['repo.packagist.org', 'packagist.org'],
  java: ['repo.maven.apache.org', 'repo1.maven.org', '*.gradle.org'],
  dotnet: ['api.nuget.org'],
};

/** `setup-agent` puts here the ports that were open before the set-up action ran. */
export const EARLIER_PORTS = 'EPICLINE_EARLIER_PORTS';

export interface Address {
  host: string;
  port: number;
}

/** Empty where the file is absent, or what it describes has ended. */
function orEmpty(read: () => string): string {
  try {
    return read();
  } catch {
    return '';
  }
}

/** The rows of one of Linux's tables of sockets, each split into its columns. */
export function socketTable(name: 'tcp' | 'tcp6' | 'unix'): string[][] {
  const rows = orEmpty(() => readFileSync(`/proc/net/${name}`, 'utf8')).split('\n');
  return rows.slice(1).map((row) => row.trim().split(/\s+/));
}

const LISTENING = '0A';

/** The TCP ports on which other processes of this machine listen. */
export function openPorts(): number[] {
  if (process.platform !== 'linux') return [];
  const own = readdirSync('/proc/self/fd').map((fd) => orEmpty(() => readlinkSync(`/proc/self/fd/${fd}`)));
  const ports = [...socketTable('tcp'), ...socketTable('tcp6')]
    .filter((columns) => columns[3] === LISTENING && !own.includes(`socket:[${columns[9]}]`))
    .map(([, address = '']) => Number.parseInt(address.slice(-4), 16));
  return [...new Set(ports)];
}

/** The services that the repository's set-up action has started. */
function services(): string[] {
  const earlier = process.env[EARLIER_PORTS]?.split(',').map(Number);
  const opened = earlier ? openPorts().filter((port) => !earlier.includes(port)) : [];
  return opened.map((port) => `localhost:${port}`);
}

/** A host without a port stands for all its ports. */
function addressesOf(entry: string): Address[] {
  const [host = '', port] = entry.toLowerCase().split(':');
  return (port ? [Number(port)] : openPorts()).map((each) => ({ host, port: each }));
}

export function networkRules(allow: string[]): { hosts: string[]; forwarded: Address[] } {
  const hosts = [...new Set([...allow, ...services(), ...Object.values(REGISTRIES).flat()])];
  // macOS has one loopback for all.
  const local = process.platform === 'linux' ? hosts.filter(isLoopback) : [];
  return { hosts, forwarded: local.flatMap(addressesOf) };
}
