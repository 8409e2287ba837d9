export type Environment = Record<string, string>;

const SYSTEM = /^(PATH|HOME|USER|LOGNAME|SHELL|LANG|LC_[A-Z]+|TZ|TMPDIR|TMP|TEMP|CI|XDG_[A-Z]+_HOME)$/;
const NETWORK = /^((HTTPS?|NO|ALL)_PROXY|SSL_CERT_(FILE|DIR)|NODE_EXTRA_CA_CERTS|GIT_SSL_CAINFO)$/i;
const TOOLCHAINS =
  /^((JAVA|CARGO|RUSTUP|PNPM|COREPACK|GEM)_HOME|GO(PATH|ROOT|BIN|CACHE|MODCACHE|FLAGS|PRIVATE|TOOLCHAIN)|RUSTUP_TOOLCHAIN|PYENV_(ROOT|VERSION)|DOTNET_ROOT|VIRTUAL_ENV|LD_LIBRARY_PATH)$/;

/**
 * What a child process may see. An allow-list, because the parent's environment holds the GitHub token, every
 * action input, and the paths of the files through which a step sets outputs.
 */
export function childEnvironment(extra: Environment = {}, alsoAllowed: string[] = []): Environment {
  const allowed = (name: string) =>
    alsoAllowed.includes(name) || [SYSTEM, NETWORK, TOOLCHAINS].some((pattern) => pattern.test(name));
  const inherited = Object.entries(process.env).filter(
    (entry): entry is [string, string] => entry[1] !== undefined && allowed(entry[0]),
  );
  return { ...Object.fromEntries(inherited), ...extra };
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
