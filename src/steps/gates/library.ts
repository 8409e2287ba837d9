import { isExample, isFixture, isTestFile, nameOf } from '../../base/paths.js';
import type { Tree } from '../../systems/git/tree.js';

/** Files that say how to run or deploy something. */
const DEPLOYMENT =
  /(?:^|\/)(?:Dockerfile[^/]*|Containerfile|(?:docker-)?compose[^/]*\.ya?ml|Procfile|Chart\.yaml|kustomization\.ya?ml|(?:serverless|app|render)\.ya?ml|(?:fly|netlify|wrangler)\.toml|vercel\.json|config\.ru|(?:manage|wsgi|asgi)\.py|appsettings\.json|application\.(?:ya?ml|properties))$|\.(?:tf|bicep|service)$|(?:^|\/)(?:k8s|kubernetes|helm|deploy|migrations)\//;

/** For a manifest at the top of the repository: whether it describes a package that other code imports. */
const MANIFESTS: Record<string, (text: string, paths: string[]) => boolean> = {
  'package.json': (text) => /"(?:exports|main|module|types)"\s*:/.test(text) && !/"start"\s*:/.test(text),
  'pyproject.toml': (text) => /^\[build-system\]/m.test(text) && !/uvicorn|gunicorn|celery/i.test(text),
  'setup.py': (text) => !/uvicorn|gunicorn|celery/i.test(text),
  'Cargo.toml': (_, paths) => !paths.some((path) => /(?:^|\/)src\/(?:main\.rs$|bin\/)/.test(path)),
  'go.mod': (_, paths) => !paths.some((path) => nameOf(path) === 'main.go' || path.startsWith('cmd/')),
  'composer.json': (text) => /"type"\s*:\s*"library"/.test(text),
  'pom.xml': (text) => /<distributionManagement>|maven-javadoc-plugin/.test(text),
};

/** Whether the repository is a package for others to import, with no sign that it is itself deployed. */
export async function isLibrary(tree: Tree): Promise<boolean> {
  const isIncidental = (path: string) =>
    isExample(path) || isFixture(path) || isTestFile(path) || /^_example|^\.devcontainer\//.test(path);
  const paths = (await tree.paths()).filter((path) => !isIncidental(path));
  if (paths.some((path) => DEPLOYMENT.test(path))) return false;
  const manifests = [...(await tree.read(Object.keys(MANIFESTS)))];
  if (manifests.length === 0) return paths.some((path) => /^[^/]+\.gemspec$/.test(path));
  return manifests.every(([name, text]) => MANIFESTS[name]?.(text, paths));
}
