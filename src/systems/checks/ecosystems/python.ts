import { parse as parseToml } from 'smol-toml';
import { z } from 'zod';
import { quote } from '../check.js';
import { readManifest, type Ecosystem, type Project } from '../ecosystem.js';

const MANIFESTS = /^(pyproject\.toml|setup\.(py|cfg)|requirements\.txt|Pipfile|(pytest|tox)\.ini)$/;
const TEST_FILE = /(^|\/)(test_[^/]*|[^/]+_test|tests|conftest)\.py$/;
const DEVELOPMENT = ['dev', 'test', 'tests', 'testing', 'lint'];
const REQUIREMENTS = /^((dev|test)[-_])?requirements([-_/](base|dev|tests?))?\.txt$/;
/** Not `.venv`, which in a person's clone is their own. */
const VENV = '.venv-checks';

const lists = z.record(z.string(), z.array(z.unknown())).default({});
const pyprojectSchema = z.object({
  project: z
    .object({
      dependencies: z.array(z.string()).default([]),
      dynamic: z.array(z.string()).default([]),
      'optional-dependencies': lists,
    })
    .prefault({}),
  'dependency-groups': lists,
  tool: z.record(z.string(), z.unknown()).default({}),
});
type Pyproject = z.infer<typeof pyprojectSchema>;

interface Toolchain {
  setup: string;
  /** What goes before a Python command. */
  python: string;
}

async function managed(
  { files, read }: Project,
  pyproject: Pyproject,
  extras: string[],
  tools: string[],
): Promise<Toolchain | undefined> {
  const flags = (flag: string, words: string[]) => words.map((word) => ` ${flag} ${word}`).join('');
  if (files.has('uv.lock')) {
    const lock = await read('uv.lock');
    const unlocked = tools.filter((tool) => !lock.includes(`\nname = "${tool}"`));
    const setup = `uv sync --locked --all-groups${flags('--extra', extras)}`;
    return { setup, python: `uv run --no-sync${flags('--with', unlocked)} python` };
  }
  if (files.has('poetry.lock') || pyproject.tool.poetry)
    return { setup: `poetry install${flags('--extras', extras)}`, python: 'poetry run python' };
  if (files.has('pdm.lock')) return { setup: 'pdm install --frozen-lockfile', python: 'pdm run python' };
  if (files.has('Pipfile')) return { setup: 'pipenv install --dev', python: 'pipenv run python' };
  return undefined;
}

/** Installs into a folder of the project, never into the machine's own Python. */
function withPip(
  { files }: Project,
  pyproject: Pyproject,
  settings: string,
  extras: string[],
  tools: string[],
): Toolchain {
  const { dependencies, dynamic } = pyproject.project;
  const isPackage =
    dependencies.length + dynamic.length + extras.length > 0 || settings.includes('install_requires');
  const declared = [
    ...[...files].filter((path) => REQUIREMENTS.test(path)).flatMap((path) => ['-r', path]),
    ...(isPackage ? ['-e', extras.length > 0 ? `.[${extras.join(',')}]` : '.'] : []),
    ...DEVELOPMENT.flatMap((group) => pyproject['dependency-groups'][group] ?? []).filter(
      (entry) => typeof entry === 'string',
    ),
  ];
  const install = [
    `python3 -m venv --system-site-packages ${VENV}`,
    `echo '*' > ${VENV}/.gitignore`,
    `${VENV}/bin/python -m pip install --quiet ${[...declared, ...tools].map(quote).join(' ')}`,
  ].join(' && ');
  const path = !isPackage && [...files].some((file) => /^src\/.*\.py$/.test(file)) ? ' PYTHONPATH=src' : '';
  return {
    setup:
      declared.length > 0
        ? install
        : `if ! python3 -c 'import ${tools.join(', ')}' 2>/dev/null; then ${install}; fi`,
    python: `PATH="$PWD/${VENV}/bin:$PATH"${path} python3`,
  };
}

/** Tests inside a package beneath this folder need that package's dependencies, and run from there. */
function hasOwnTests({ files }: Project): boolean {
  const packages = [...files].flatMap((path) => /^(.+\/)(pyproject\.toml|setup\.py)$/.exec(path)?.[1] ?? []);
  return [...files].some(
    (path) => TEST_FILE.test(path) && !packages.some((folder) => path.startsWith(folder)),
  );
}

/** Poetry, PDM and Pipenv run only what the project depends on, and a linter may be one of pre-commit's alone. */
async function toolsAvailable({ files, read }: Project, pyproject: Pyproject, settings: string) {
  const isClosed =
    !files.has('uv.lock') &&
    (pyproject.tool.poetry ?? ['poetry.lock', 'pdm.lock', 'Pipfile'].some((name) => files.has(name)));
  if (!isClosed) return () => true;
  const declared = settings + (await read('poetry.lock')) + (await read('pdm.lock'));
  return (tool: string) => new RegExp(`^${tool}\\s*=|["']${tool}[\\s"'<>=~[]`, 'm').test(declared);
}

/** A path on the command line would override that setting. */
async function mypyKnowsItsFiles({ read }: Project): Promise<boolean> {
  const texts = await Promise.all(['mypy.ini', '.mypy.ini', 'pyproject.toml', 'setup.cfg'].map(read));
  return texts.some((text) =>
    /^\[(tool\.)?mypy\]\s*\n((?!\[).*\r?\n)*?(files|packages|modules)\s*=/m.test(text),
  );
}

export const python: Ecosystem = {
  manifests: MANIFESTS,
  programs:
    /^(python|pip|pipx|uvx?|poetry|pdm|pipenv|hatch|rye|tox|nox|pre-commit|pytest|coverage|manage\.py|alembic|ruff|flake8|black|isort|pylint|bandit|codespell|mypy|pyright|ty)$/,

  async detect(project) {
    const { files } = project;
    const pyproject = await readManifest(project, 'pyproject.toml', parseToml, pyprojectSchema);
    const described = [...files].filter((path) => MANIFESTS.test(path) || REQUIREMENTS.test(path));
    const settings = (await Promise.all(described.map(project.read))).join('\n');
    const configures = (tool: string, ...ownFiles: string[]) =>
      tool in pyproject.tool || settings.includes(`[${tool}]\n`) || ownFiles.some((name) => files.has(name));

    const namesPytest = /\bpytest\b/.test(settings) || files.has('pytest.ini');
    const django = files.has('manage.py') && !namesPytest;
    const canRun = await toolsAvailable(project, pyproject, settings);
    const uses = {
      ruff: configures('ruff', 'ruff.toml', '.ruff.toml') && canRun('ruff'),
      flake8: configures('flake8', '.flake8') && canRun('flake8'),
      mypy: configures('mypy', 'mypy.ini', '.mypy.ini') && canRun('mypy'),
      // It also runs unittest's tests, and unlike older versions of unittest it fails when it finds none.
      pytest: !django && (namesPytest || hasOwnTests(project)),
    };
    const tools = Object.entries(uses).flatMap(([tool, used]) => (used ? [tool] : []));
    const extras = DEVELOPMENT.filter((name) => name in pyproject.project['optional-dependencies']);
    const { setup, python } =
      (await managed(project, pyproject, extras, tools)) ??
      withPip(project, pyproject, settings, extras, tools);
    const run = (used: boolean, words: string) => (used ? `${python} ${words}` : undefined);
    return {
      setup,
      lint: run(uses.ruff, '-m ruff check .') ?? run(uses.flake8, `-m flake8 --extend-exclude '.venv*'`),
      typecheck: run(uses.mypy, (await mypyKnowsItsFiles(project)) ? '-m mypy' : '-m mypy .'),
      test: run(uses.pytest, '-m pytest') ?? run(django, 'manage.py test'),
    };
  },
};
