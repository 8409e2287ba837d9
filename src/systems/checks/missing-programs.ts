import type { Call } from './commands/meaning.js';
import { python } from './ecosystems/python.js';
import { INSTALLS_ANYTHING, installsIn, programsOnPath, TOOLCHAINS } from './toolchains.js';

/** On GitHub's Ubuntu runners. pnpm and later Yarns come through their Corepack. */
const ON_RUNNER = new Set(
  `node npm npx corepack yarn pnpm python pip pipx go gofmt cargo rustc rustup rustfmt java javac mvn gradle ant
  kotlinc ruby gem rake dotnet php composer phpunit perl swift ghc cabal stack julia pwsh make cmake ctest ninja
  gcc g++ cc clang bazel docker git gh helm kubectl psql mysql sqlite3 pg_isready createdb shellcheck yamllint yq
  bash sh sudo apt apt-get env time timeout exec nice xvfb-run curl wget tar zip unzip gzip rsync openssl
  cp mv rm mkdir touch chmod ln sleep sed diff cmp patch mktemp realpath readlink stat source . cd`.split(
    /\s+/,
  ),
);

/** No install of a project's dependencies brings these along. */
const PACKAGE_MANAGER = /^(uvx?|poetry|pdm|pipenv|bunx?|bundle)$/;

/** The programs that the calls need, and that neither the runner, the set-up action nor a check installs. */
export function missingPrograms(calls: Call[], setupAction: string): string[] {
  const installs = `${setupAction.replace(/^[\s-]*(#|name:|description:).*/gm, '')}\n${installsIn(calls)}`;
  if (INSTALLS_ANYTHING.test(installs)) return [];
  const installsPythonPackages =
    /\bpip3? install\b/.test(installs) ||
    calls.some(({ role, program }) => role === 'setup' && python.programs.test(program));

  const isInstalled = (name: string) => {
    const isNamed = name.includes('-') ? installs.includes(name) : installs.split(/\W+/).includes(name);
    const toolchain = TOOLCHAINS.findLast(({ programs }) => programs.test(name));
    if (isNamed || toolchain?.installedBy.test(installs)) return true;
    // A list of requirements may hold any tool.
    return (
      installsPythonPackages && !PACKAGE_MANAGER.test(name) && (!toolchain || python.programs.test(name))
    );
  };
  const needed = calls.flatMap((call) => {
    const isFile = (name: string) => name === call.program && /[/$]/.test(call.path);
    // Inside a script of the repository, any other name may be a function or a dependency's program.
    const counts = (name: string) => call.depth === 0 || PACKAGE_MANAGER.test(name);
    return call.role === 'noise' ? [] : programsOnPath(call).filter((name) => counts(name) && !isFile(name));
  });
  return [...new Set(needed)].filter((name) => !ON_RUNNER.has(name) && !isInstalled(name));
}
