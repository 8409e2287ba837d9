import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';

export type Environment = Record<string, string>;

const SYSTEM = /^(PATH|HOME|USER|LOGNAME|SHELL|LANG|LC_[A-Z]+|TZ|TMPDIR|TMP|TEMP|CI|XDG_[A-Z]+_HOME)$/;
const NETWORK = /^((HTTPS?|NO|ALL)_PROXY|SSL_CERT_(FILE|DIR)|NODE_EXTRA_CA_CERTS|GIT_SSL_CAINFO)$/i;
/** What the actions that set up a toolchain leave behind. */
const TOOLCHAINS = [
  /^(JAVA|CARGO|RUSTUP|PNPM|COREPACK|GEM|GRADLE_USER|ANDROID|PIPX)_HOME$/,
  /^GO(PATH|ROOT|BIN|CACHE|MODCACHE|FLAGS|PRIVATE|TOOLCHAIN)$/,
  /^(JAVA_HOME_\d+_[A-Z0-9]+|ANDROID_SDK_ROOT|RUSTUP_TOOLCHAIN|DOTNET_ROOT|GEM_PATH|BUN_INSTALL)$/,
  /^(PYENV_(ROOT|VERSION)|VIRTUAL_ENV|PIPX_BIN_DIR|UV_(PYTHON|PYTHON_INSTALL_DIR|CACHE_DIR))$/,
  /^(COREPACK_(NPM_REGISTRY|INTEGRITY_KEYS)|LD_LIBRARY_PATH|PKG_CONFIG_PATH)$/,
];

/**
 * What a child process may see. An allow-list, because the parent's environment holds the GitHub token, every
 * action input, and the paths of the files through which a step sets outputs.
 */
export function childEnvironment(extra: Environment = {}, alsoAllowed: string[] = []): Environment {
  const allowed = (name: string) =>
    alsoAllowed.includes(name) || [SYSTEM, NETWORK, ...TOOLCHAINS].some((pattern) => pattern.test(name));
  const inherited = Object.entries(process.env).filter(
    (entry): entry is [string, string] => entry[1] !== undefined && allowed(entry[0]),
  );
  return { ...Object.fromEntries(inherited), ...extra };
}

export function isOnPath(program: string): boolean {
  return (process.env.PATH ?? '').split(delimiter).some((folder) => {
    try {
      accessSync(join(folder, program), constants.X_OK);
      return true;
    } catch {
      return false;
    }
  });
}

/** Shorter values, such as `1` or `true`, are no secrets, and hiding them would garble the text. */
export function isSecretSized(value: string): boolean {
  return value.length >= 8;
}

const known = new Set<string>();

/** Has `mask` hide these from now on, also in the output of a later child, to which an agent may have left them. */
export function keepSecret(values: string[]): void {
  values.filter(isSecretSized).forEach((value) => known.add(value));
}

export function mask(text: string, secrets: string[] = []): string {
  // The longest first, because one may hold another.
  return [...known, ...secrets.filter(isSecretSized)]
    .sort((one, other) => other.length - one.length)
    .reduce((masked, secret) => masked.replaceAll(secret, '***'), text);
}
