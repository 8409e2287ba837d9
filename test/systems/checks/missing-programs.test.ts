import { callsOf } from '../../../src/systems/checks/commands/meaning.js';
import { missingPrograms } from '../../../src/systems/checks/missing-programs.js';
import { filesOf } from './files.js';

const files = filesOf({ 'package.json': { scripts: { test: 'vitest && bun test' } }, 'run.sh': '' });

test.each([
  ['uv run pytest', '', ['uv']],
  ['uv run pytest', 'uses: astral-sh/setup-uv@v7', []],
  ['uv run pytest', '# uv is not here yet\nname: uv', ['uv']],
  ['pipx install poetry && poetry run pytest', '', []],
  ['pip install -r requirements.txt && pytest && poetry check', '', ['poetry']],
  ['pytest', 'uses: actions/setup-python@v6', ['pytest']],
  ['npm test', '', ['bun']],
  ['bundle exec rspec', 'uses: ruby/setup-ruby@v1', []],
  ['cd web && timeout 60 own-linter .', '', ['own-linter']],
  ['own-linter .', 'run: cargo install own-linter', []],
  ['pnpm test:unit && go test ./... && ./run.sh && test -f a', '', []],
])('`%s` with the set-up action %j lacks %j', async (run, action, missing) => {
  const calls = await callsOf([{ name: 'test', folder: '', run }], files);
  expect(missingPrograms(calls, action)).toEqual(missing);
});
