// The bash script that runs first inside the walls, and then becomes the command.
import { dirname, join, relative } from 'node:path';
import { quote } from '../checks/check.js';
import type { Environment } from '../child-process/environment.js';
import { realHome, type PrivateFolder } from './home.js';
import type { Address } from './network.js';

interface Entry {
  command: string[];
  env: Environment;
  own: PrivateFolder;
  forwarded: Address[];
  login: string | undefined;
  files: {
    /** Written once the walls are seen to stand. */
    state: string;
    /** In a folder that cannot be written. */
    forbidden: string;
  };
}

/** The walls have a loopback of their own. This makes a port of the machine's appear on it, through the proxy. */
function forward({ host, port }: Address): string[] {
  const listen = `TCP4-LISTEN:${port},bind=${host === 'localhost' ? '127.0.0.1' : host},fork,reuseaddr`;
  const connect = `PROXY:127.0.0.1:${host}:${port},proxyport=\${HTTP_PROXY##*:},proxyauth=\${proxy%@*}`;
  const listening = `:${port.toString(16).toUpperCase().padStart(4, '0')} 00000000:0000 0A`;
  return [
    `socat ${listen} "${connect}" </dev/null >/dev/null 2>&1 &`,
    `while [[ $(</proc/net/tcp) != *'${listening}'* ]] && kill -0 $! 2>/dev/null; do sleep 0.01; done`,
  ];
}

/** What a package manager would install for the whole machine goes into the private folder instead. */
function variables({ home, tmp }: PrivateFolder, env: Environment): string[] {
  const local = join(home, '.local');
  const bin = join(local, 'bin');
  const javaOptions = `"-Duser.home=${home}" "-Djava.io.tmpdir=${tmp}" ${env.JAVA_TOOL_OPTIONS ?? ''}`;
  return [
    'unset XDG_CONFIG_HOME XDG_DATA_HOME XDG_STATE_HOME',
    `export HOME=${quote(home)} TMPDIR=${quote(tmp)} CLAUDE_CODE_TMPDIR=${quote(tmp)}`,
    `export PATH=${quote(bin)}:"$PATH" GOBIN=${quote(bin)} CARGO_INSTALL_ROOT=${quote(local)}`,
    `export NPM_CONFIG_PREFIX=${quote(local)}`,
    `export GEM_PATH="\${GEM_PATH:-$GEM_HOME:}" GEM_HOME=${quote(local)}`,
    `export JAVA_TOOL_OPTIONS="$JAVA_TOOL_OPTIONS "${quote(javaOptions)}`,
    // These two ignore the usual proxy variables.
    'export NODE_USE_ENV_PROXY=1 YARN_HTTPS_PROXY="$HTTPS_PROXY"',
  ];
}

/** The link is made from inside, because an earlier command may have pointed its folder anywhere. */
function linkLogin(login: string, { home }: PrivateFolder): string {
  const link = join(home, relative(realHome(), login));
  return `mkdir -p ${quote(dirname(link))} && ln -sf ${quote(login)} ${quote(link)}`;
}

export function entryScript({ command, env, own, forwarded, login, files }: Entry): string {
  const [program = ''] = command;
  return [
    `{ true >${quote(files.forbidden)}; } 2>/dev/null && { echo 'any file can be written' >&2; exit 1; }`,
    ...variables(own, env),
    ...(login ? [linkLogin(login, own)] : []),
    'proxy=${HTTP_PROXY#http://}',
    ...forwarded.flatMap(forward),
    `type -P -- ${quote(program)} >/dev/null || { printf missing >${quote(files.state)}; exit 127; }`,
    `printf started >${quote(files.state)}`,
    `exec -- ${command.map(quote).join(' ')}`,
  ].join('\n');
}
