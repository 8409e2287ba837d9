import { quote } from '../check.js';
import type { Ecosystem } from '../ecosystem.js';

const SOLUTION = /\.slnx?$/;
const TEST_FRAMEWORK = /Microsoft\.NET\.Test\.Sdk|xunit|nunit|mstest|tunit|IsTestProject>true/i;

export const dotnet: Ecosystem = {
  manifests: /\.(slnx?|[cf]sproj|vbproj)$/,
  programs: /^dotnet$/,
  includes: ({ manifests }) => manifests.some((name) => SOLUTION.test(name)),

  async detect({ manifests, files, read }) {
    // Without a name, `dotnet` refuses a folder that holds more than one.
    const [first = ''] = manifests;
    const target = quote(manifests.find((name) => SOLUTION.test(name)) ?? first);
    const projects = [...files].filter((path) => /\.(\w+proj|props)$/.test(path));
    const texts = await Promise.all(projects.map(read));
    const hasTests = projects.some(
      (path, at) => TEST_FRAMEWORK.test(texts[at] ?? '') || /tests?\.\w+proj$/i.test(path),
    );
    const build = `dotnet build ${target} --no-restore`;
    const setup = `dotnet restore ${target}`;
    return hasTests
      ? { setup, build, test: `dotnet test ${target} --no-restore` }
      : { setup, typecheck: build };
  },
};
