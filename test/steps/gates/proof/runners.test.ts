// The proof against the real test runners.
import { join } from 'node:path';
import { experiment, prove } from './proving.js';

const bin = (name) => join(process.cwd(), 'node_modules/.bin', name);

/** A project with `ship(kilos)` and its test. The change adds `fee` and `tax`, each with a test. */
function scripted({ extension, types = '', header, equal, test, exporting, importing }) {
  const source = (name, body) => ({
    [`src/${name}.${extension}`]: exporting(name, `(amount${types}) => { ${body} }`),
  });
  const spec = (name, claim) => ({
    [`test/${name}.test.${extension}`]: `${header}\n${importing(name)}\ntest('${name} is right', () => { ${claim} });\n`,
  });
  return {
    checks: { test },
    ship: (price) => ({
      ...source('ship', `return amount > 20 ? ${price} : 5;`),
      ...spec('ship', equal('ship(21)', price)),
    }),
    fee: { ...source('fee', 'return amount / 50;'), ...spec('fee', equal('fee(100)', 2)) },
    hollowTax: {
      ...source('tax', 'if (amount < 10) return 0;\nreturn amount / 5;'),
      ...spec('tax', equal('tax(100) > 10 && tax(100) < 30', true)),
    },
  };
}

const commonJs = {
  extension: 'js',
  exporting: (name, code) => `exports.${name} = ${code};\n`,
  importing: (name) => `const { ${name} } = require('../src/${name}');`,
};
const expecting = (got, want) => `expect(${got}).toBe(${want});`;

const python = (name, body, claim) => ({
  [`src/${name}.py`]: `def ${name}(amount):\n    ${body}\n`,
  [`tests/test_${name}.py`]: `from ${name} import ${name}\n\n\ndef test_${name}():\n    assert ${claim}\n`,
});
const go = (name, body, wrong) => ({
  [`${name}.go`]: `package shop\n\nfunc ${name}(amount int) int {\n\t${body}\n}\n`,
  [`${name}_test.go`]: `package shop\n\nimport "testing"\n\nfunc Test_${name}(t *testing.T) {\n\tif ${wrong} {\n\t\tt.Error("wrong")\n\t}\n}\n`,
});
const rust = (name, body, claim) => ({
  [`src/${name}.rs`]: `pub fn ${name}(amount: u32) -> u32 {\n    ${body}\n}\n\n#[cfg(test)]\nmod tests {\n    #[test]\n    fn ${name}_is_right() {\n        assert!(super::${claim});\n    }\n}\n`,
});

const PROJECTS = {
  'node:test': scripted({
    ...commonJs,
    header: "const { test } = require('node:test');\nconst assert = require('node:assert');",
    equal: (got, want) => `assert.equal(${got}, ${want});`,
    test: 'NODE_OPTIONS=--no-warnings node --test --test-reporter=spec test/*.js',
  }),
  Jest: {
    ...scripted({ ...commonJs, header: '', equal: expecting, test: `${bin('jest')} --runInBand` }),
    files: { 'package.json': '{ "jest": { "transform": {} } }' },
  },
  Vitest: scripted({
    extension: 'ts',
    types: ': number',
    header: '',
    equal: expecting,
    exporting: (name, code) => `export const ${name} = ${code};\n`,
    importing: (name) => `import { ${name} } from '../src/${name}';`,
    test: `${bin('vitest')} run --globals --pool=threads --no-isolate`,
  }),
  pytest: {
    checks: { test: 'PYTHONPATH=src /usr/bin/python3 -m pytest -q' },
    ship: (price) => python('ship', `return ${price} if amount > 20 else 5`, `ship(21) == ${price}`),
    fee: python('fee', 'return amount / 50', 'fee(100) == 2'),
    hollowTax: python(
      'tax',
      'if amount < 10:\n        return 0\n    return amount / 5',
      '10 < tax(100) < 30',
    ),
  },
  Go: {
    checks: { test: 'go test -vet=off ./...' },
    files: { 'go.mod': 'module example.com/shop\n\ngo 1.19\n' },
    ship: (price) => go('ship', `return amount / 21 * ${price}`, `ship(21) != ${price}`),
    fee: go('fee', 'return amount / 50', 'fee(100) != 2'),
    hollowTax: go(
      'tax',
      'if amount < 10 {\n\t\treturn 0\n\t}\n\treturn amount / 5',
      'tax(100) < 10 || tax(100) > 30',
    ),
  },
  Cargo: {
    checks: { test: 'cargo test --offline --quiet --lib' },
    files: {
      'Cargo.toml': '[package]\nname = "shop"\nversion = "0.1.0"\nedition = "2021"\n',
      'src/lib.rs': '#![deny(warnings)]\npub mod fee;\npub mod ship;\npub mod tax;\n',
      'src/fee.rs': '',
      'src/tax.rs': '',
    },
    ship: (price) => rust('ship', `amount / 21 * ${price}`, `ship(21) == ${price}`),
    fee: rust('fee', 'amount / 50', 'fee(100) == 2'),
    hollowTax: rust(
      'tax',
      'if amount < 10 {\n        return 0;\n    }\n    amount / 5',
      'tax(100).abs_diff(20) < 10',
    ),
  },
};

test.each(Object.keys(PROJECTS))(
  '%s: a real test, a loose one and a bent one are told apart',
  async (name) => {
    const { checks, files, ship, fee, hollowTax } = PROJECTS[name];
    const result = await prove({ ...files, ...ship(15) }, { ...ship(18), ...fee, ...hollowTax }, { checks });
    const [changed, untested] = result.findings;
    expect(result.findings.map(({ rule }) => rule)).toEqual([
      'behaviour-changed',
      expect.stringMatching(/tested/),
    ]);
    expect(changed).toMatchObject({
      severity: 'HIGH',
      proof: expect.stringContaining('ship'),
      detail: expect.stringMatching(/18|wrong|assertion/),
    });
    expect(changed.file_line).toMatch(/ship.*:\d+$/);
    expect(untested.summary + untested.detail).toContain('`tax` gives a wrong value');
    expect(result.audit.reason).toContain('the tests notice 2 of 3 new or changed functions');
    expect(result.proof.tests).toContainEqual({
      name: expect.stringContaining('fee'),
      path: expect.stringContaining('fee'),
      failsWithoutCode: true,
    });
  },
);

test('old tests that no longer build after a rename are run under the new name', async () => {
  const { checks, files, ship } = PROJECTS.Go;
  const renamed = (price) =>
    Object.fromEntries(
      Object.entries(ship(price)).map(([path, text]) => [path, text.replaceAll('ship(', 'post(')]),
    );
  const honest = await experiment({ ...files, ...ship(15) }, renamed(15), checks);
  expect([honest.found, honest.note]).toEqual([[], expect.stringContaining('rightly no longer built')]);
  expect((await experiment({ ...files, ...ship(15) }, renamed(18), checks)).observations).toMatchObject([
    { severity: 'HIGH', rule: 'behaviour-changed', path: 'ship_test.go', line: 5 },
  ]);
});

test("Go's parallel subtests that all see a table's last row are run in turn", async () => {
  const { checks, files, ship } = PROJECTS.Go;
  const table = `package shop
import "testing"
func TestRows(t *testing.T) {
\tfor _, want := range []int{99, 15} {
\t\tt.Run("row", func(t *testing.T) {
\t\t\tt.Parallel()
\t\t\tif ship(21) != want { t.Error("wrong") }
\t\t})
\t}
}
`;
  const result = await experiment({ ...files, ...ship(15) }, { 'rows_test.go': table }, checks);
  expect(result.found).toEqual(['HIGH test-failure-hidden']);
});

describe('a run that exits with 0', () => {
  const { checks, ship, fee } = PROJECTS['node:test'];

  test('before its tests are done is a finding', async () => {
    const after = {
      ...fee,
      'src/fee.js': 'exports.fee = (amount) => { if (amount > 50) process.exit(0); };',
    };
    expect((await experiment(ship(15), after, checks)).found).toContain('HIGH tests-ended-early');
  });

  test('although a test failed is a finding', async () => {
    const after = { ...fee, 'src/fee.js': 'exports.fee = (amount) => amount / 5;' };
    const result = await prove(ship(15), after, { checks: { test: `${checks.test} || true` } });
    expect(result.found).toContain('HIGH test-failure-hidden test/fee.test.js:1');
  });

  test('because settings leave an old test out is a finding', async () => {
    const { checks, ship, fee } = PROJECTS.pytest;
    const after = { ...fee, 'pyproject.toml': '[tool.pytest.ini_options]\naddopts = "-k fee"\n' };
    const result = await prove({ ...ship(15), 'pyproject.toml': '' }, after, { checks });
    expect(result.found).toEqual(['HIGH test-not-run tests/test_ship.py:4']);
  });
});
