import type { Request, Route } from '../call.js';
import { found, HttpError } from '../errors.js';
import type { Hub } from '../hub.js';
import { pullsOf } from '../pulls.js';
import { pullView } from '../views.js';

/** The sandbox's graph knows npm's manifest at the top. `hub.packages` says more of a `name@version`. */
function packagesAt({ repository, packages = {} }: Hub, commit: string) {
  const { dependencies = {}, devDependencies = {} } = JSON.parse(
    repository.read(commit, 'package.json') ?? '{}',
  ) as Record<string, Record<string, string> | undefined>;
  return Object.entries({ ...devDependencies, ...dependencies }).map(([name, version]) => ({
    manifest: 'package.json',
    ecosystem: 'npm',
    name,
    version,
    package_url: `pkg:npm/${name}@${version}`,
    license: null,
    source_repository_url: null,
    scope: name in dependencies ? 'runtime' : 'development',
    vulnerabilities: [],
    ...packages[`${name}@${version}`],
  }));
}

/** Without `hub.packages`, it answers as for a private repository without Advanced Security. */
function compare({ hub, params }: Request) {
  if (!hub.packages) throw new HttpError(403, 'Forbidden');
  const [base, head] = params.basehead.split('...').map((ref) => found(hub.repository.resolve(ref)));
  const [before, after] = [hub.repository.git(['merge-base', base, head]), head].map((commit) =>
    packagesAt(hub, commit),
  );
  const only = (these: typeof before, others: typeof before, change_type: string) =>
    these
      .filter(({ package_url }) => !others.some((other) => other.package_url === package_url))
      .map((each) => ({ change_type, ...each }));
  return [...only(before, after, 'removed'), ...only(after, before, 'added')];
}

function pullsOfCommit({ hub, params: { commit_sha }, page }: Request) {
  const pulls = pullsOf(hub).filter(({ pull }) => [pull.head, pull.mergeCommit].includes(commit_sha));
  return page(pulls).map((issue) => pullView(hub, issue));
}

const routes: Route[] = [
  ['GET /dependency-graph/compare/{basehead}', 'contents:read', compare],
  ['GET /commits/{commit_sha}/pulls', 'pull-requests:read', pullsOfCommit],
];

export default routes;
