import { code } from '../../base/markdown/escape.js';
import type { Check } from '../../systems/checks/check.js';
import { callsOf } from '../../systems/checks/commands/meaning.js';
import type { Files } from '../../systems/checks/files.js';

const PROGRAM = /^(docker|docker-compose|podman|kind|supabase|wp-env)$/;
const LIBRARY = /testcontainers|pytest-docker|dockertest|dockerode/i;
const MANIFEST =
  /(^|\/)(package\.json|pyproject\.toml|requirements[^/]*\.txt|go\.mod|Cargo\.toml|Gemfile|pom\.xml|build\.gradle(\.kts)?|libs\.versions\.toml|[^/]+\.csproj)$/;

/** Why the checks seem to need Docker, if they do. Its socket would be a way out of the walls. */
export async function needOfDocker(checks: Check[], files: Files): Promise<string | undefined> {
  const call = (await callsOf(checks, files)).find(({ program }) => PROGRAM.test(program));
  if (call) return `the checks call ${code(call.program)}`;
  for (const path of [...files.paths].filter((each) => MANIFEST.test(each))) {
    const lines = (await files.read(path)).split('\n');
    const [library] = lines.flatMap(
      (line) => (!line.includes('// indirect') && LIBRARY.exec(line)?.[0]) || [],
    );
    if (library) return `${code(path)} names ${library}`;
  }
  return undefined;
}
