import { code } from '../../../base/markdown/escape.js';
import { HaltError } from '../../../domain/halt.js';

export interface Connection {
  token: string;
  /** `OWNER/REPO` */
  repository: string;
  apiUrl: string;
  graphqlUrl: string;
  serverUrl: string;
  /** The pause between two writes, in milliseconds. */
  writeInterval: number;
}

export function address(variable: string, fallback: string): string {
  const url = process.env[variable] || fallback;
  if (URL.canParse(url)) return url.replace(/\/+$/, '');
  throw new HaltError(
    'bad-input',
    `${variable} is \`${url}\`, which is not a URL.`,
    `Set it to one like ${fallback}.`,
  );
}

export function connect(token: string, repository: string): Connection {
  if (!/^[\w.-]+\/[\w.-]+$/.test(repository)) {
    throw new HaltError(
      'bad-input',
      repository
        ? `The repository \`${repository}\` is not of the form OWNER/REPO.`
        : 'No repository is known.',
      'Set GITHUB_REPOSITORY to OWNER/REPO, or run this in a clone whose `origin` is on GitHub.',
    );
  }
  const writeInterval = Number(process.env.EPICLINE_WRITE_INTERVAL_MS || 1000);
  if (!(writeInterval >= 0)) {
    throw new HaltError(
      'bad-input',
      'EPICLINE_WRITE_INTERVAL_MS is not a number.',
      'Give milliseconds, or unset it.',
    );
  }
  const apiUrl = address('GITHUB_API_URL', 'https://api.github.com');
  return {
    token,
    repository,
    apiUrl,
    graphqlUrl: address('GITHUB_GRAPHQL_URL', `${apiUrl.replace(/\/v3$/, '')}/graphql`),
    serverUrl: address('GITHUB_SERVER_URL', 'https://github.com'),
    writeInterval,
  };
}

export function repositoryUrl({ serverUrl, repository }: Connection): string {
  return `${serverUrl}/${repository}`;
}

/** The number in the address of one of this repository's pull requests or workflow runs. */
export function numberInUrl(connection: Connection, page: 'pull' | 'actions/runs', url: string): number {
  const start = `${repositoryUrl(connection)}/${page}/`;
  const isOurs = url.toLowerCase().startsWith(start.toLowerCase());
  const [digits] = (isOurs && /^[1-9]\d{0,14}(?=$|[/?#.])/.exec(url.slice(start.length))) || [];
  if (digits) return Number(digits);
  throw new HaltError(
    'bad-input',
    `${code(url)} is no ${page === 'pull' ? 'pull request' : 'workflow run'} of ${connection.repository}.`,
    `Give its number, or an address like ${start}12. For another repository, run this in a clone of it.`,
  );
}
