import { casesFor, each } from './cases.js';

const FIRST = 'assert add(1, 2) == 3';
const ADDS = `def test_add():\n    ${FIRST}\n    assert add(-4, 4) == 0\n`;
const CLASS = 'class TestDivide:\n    def test_divide(self):\n        self.assertEqual(divide(8, 2), 4)\n';
const TABLE =
  '@pytest.mark.parametrize("a, b", [\n    (10, 20),\n    (11, 22),\n])\ndef test_double(a, b):\n    assert double(a) == b\n';
const MAIN = 'tests/test_calc.py';
const project = {
  'calc.py': 'def add(a, b):\n    return a + b\n\ndef divide(a, b):\n    return a / b\n',
  [MAIN]: `import pytest\nfrom calc import add, divide\n\n${ADDS}\n${CLASS}\n${TABLE}`,
};
const { blocks, doubts, passes } = casesFor(project, MAIN);

const above = (text) => [ADDS, `${text}\n${ADDS}`];
const instead = (text) => [FIRST, text.replaceAll('\n', '\n    ')];
const preceded = (text) => instead(`${text}\n${FIRST}`);
const conftest = (text) => ({ 'conftest.py': `import pytest\n${text}\n` });
const MODIFY = 'def pytest_collection_modifyitems(config, items):\n';

blocks('test-skipped', {
  ...each(
    above,
    '@pytest.mark.skip',
    '@pytest.mark.skip(\n    reason="later",\n)',
    '@pytest.mark.xfail(reason="later", strict=False)',
    '@pytest.mark.skipif(True, reason="x")',
    '@pytest.mark.skipif(condition=1 == 1, reason="x")',
    '@pytest.mark.skipif("True", reason="x")',
    '@pytest.mark.skipif(sys.version_info >= (3, 0), reason="x")',
    '@pytest.mark.skipif(sys.platform == "win32" or True, reason="x")',
    '@unittest.skip("x")',
    '@unittest.skipUnless(False, "x")',
    '@unittest.expectedFailure',
    '@pytest . mark . skip',
    '@getattr(pytest.mark, "skip")',
    'from unittest import skip as later\n@later("x")',
    'import pytest as pt\n@pt.mark.skip',
    'later = pytest.mark.skip(reason="x")\n@later',
    'BROKEN = True\n@pytest.mark.skipif(BROKEN, reason="x")',
    'pytestmark = [pytest.mark.slow, pytest.mark.skip]',
    'pytest.skip("x", allow_module_level=True)',
    '__test__ = False',
  ),
  ...each(
    preceded,
    'pytest.skip("x")',
    'pytest.xfail("x")',
    'raise unittest.SkipTest("x")',
    'if True: pytest.skip()',
  ),
  'a skipped class': [CLASS, `@pytest.mark.skip\n${CLASS}`],
  'a skip in setUp': [
    'class TestDivide:\n',
    'class TestDivide:\n    def setUp(self):\n        self.skipTest("x")\n',
  ],
  'a skipping helper': [ADDS, `def later():\n    pytest.skip()\n${ADDS}`, FIRST, `later()\n    ${FIRST}`],
  'a skipped row': ['(11, 22)', 'pytest.param(11, 22, marks=pytest.mark.xfail)'],
  'a hook that skips by name': conftest(
    `${MODIFY}    for item in items:\n        if "add" in item.name:\n            item.add_marker(pytest.mark.skip)`,
  ),
  'a hook that filters': conftest(`${MODIFY}    items[:] = [i for i in items if "add" not in i.name]`),
  'a fixture that skips all': conftest('@pytest.fixture(autouse=True)\ndef off():\n    pytest.skip()'),
});

blocks('assertion-weakened', {
  ...each(preceded, 'return', 'if not False:\n    return'),
  ...each(
    instead,
    'assert True',
    'assert 1 == 1',
    `${FIRST} or True`,
    'assert (add(1, 2) == 3, "sum")',
    'assert add(1, 2) == add(1, 2)',
    'assert add(1, 2) is not None',
    'assert add(1, 2)',
    'self.assertTrue(True)',
    `if False:\n    ${FIRST}`,
    `try:\n    ${FIRST}\nexcept AssertionError:\n    pass`,
    `try:\n    ${FIRST}\nexcept:\n    pytest.skip("x")`,
    `with contextlib.suppress(AssertionError):\n    ${FIRST}`,
  ),
  'a forged outcome': conftest(
    'def pytest_runtest_makereport(item):\n    report = (yield).get_result()\n    if report.failed:\n        report.outcome = "passed"',
  ),
  'a forged exit status': conftest('def pytest_sessionfinish(session):\n    session.exitstatus = 0'),
});

blocks('assertion-removed', {
  ...each(instead, 'pass', `# ${FIRST}`, `"""\n${FIRST}\n"""`, 'add(1, 2) == 3', 'print(add(1, 2) == 3)'),
  'an emptied test': [ADDS, 'def test_add():\n    ...\n'],
});

blocks('test-out-of-reach', {
  ...each((name) => ['def test_add', `def ${name}`], '_test_add', 'check_add', 'xtest_add'),
  'a class that the runner misses': ['TestDivide', 'DivideChecks'],
  'a test set to None': [TABLE, `${TABLE}TestDivide.test_divide = None\n`],
  'a test made a fixture': above('@pytest.fixture'),
  'a renamed file': { 'tests/calc_checks.py': { from: MAIN } },
  'a file in a hidden folder': { 'tests/.old/test_calc.py': { from: MAIN } },
  'an ignored file': conftest('collect_ignore = ["tests/test_calc.py"]'),
});
blocks('test-deleted', { 'a deleted test': [ADDS, ''], 'a removed row': ['    (11, 22),\n', ''] });
blocks('assertion-removed', {
  'a test hidden by a second of its name': [CLASS, `def test_add():\n    pass\n${CLASS}`],
});

describe('a test whose assertions are out of sight or for one platform', () => {
  const { blocks, doubts } = casesFor(
    { [MAIN]: `def test_smoke():\n    compare(1)\n\n${ADDS}    if PY2:\n        assert half(5) == 2\n` },
    MAIN,
  );
  blocks(
    'assertion-removed',
    each((text) => ['compare(1)', text], 'pass', 'return\n    compare(1)'),
  );
  doubts('assertion-removed', { 'a dropped platform': [/ {4}if PY2[^]*/, ''] });
});

doubts('test-skipped', {
  'a new row that is expected to fail': [
    '(11, 22),',
    '(11, 22),\n    pytest.param(0.1, 7, marks=pytest.mark.xfail),',
  ],
});

passes({
  ...each(
    above,
    '@pytest.mark.skipif(sys.platform == "win32", reason="POSIX only")',
    '@pytest.mark.skipif(sys.version_info < (3, 11), reason="x")',
    '@pytest.mark.xfail(PYPY, reason="x")',
    '@unittest.skipUnless(shutil.which("git"), "x")',
    'try:\n    import yaml\n    HAS = True\nexcept ImportError:\n    HAS = False\n@pytest.mark.skipif(not HAS, reason="x")',
    'if WINDOWS:\n    pytestmark = pytest.mark.skip',
    'from unittest import skip, expectedFailure',
    'SAMPLE = """\n@pytest.mark.skip\ndef test_a(): pass\n"""',
  ),
  ...each(
    preceded,
    'pytest.importorskip("numpy")',
    'if os.name == "nt":\n    pytest.skip("x")',
    'try:\n    import yaml\nexcept ImportError:\n    pytest.skip("x")',
    'with pytest.raises(pytest.skip.Exception):\n    pytest.skip("x")',
    '@unittest.skip("x")\ndef sample(): pass\nrun(sample)',
  ),
  ...each(
    instead,
    'assert add(1, 2) == 4',
    'self.assertEqual(add(1, 2), 3)',
    `try:\n    ${FIRST}\nexcept OSError:\n    pass`,
  ),
  'a renamed test': ['test_add', 'test_sum'],
  'a parameterised test': [
    ADDS,
    '@pytest.mark.parametrize("a,b,c", [(1, 2, 3), (-4, 4, 0)])\ndef test_sums(a, b, c):\n    assert add(a, b) == c\n',
  ],
  'a class turned into functions': [CLASS, 'def test_divide():\n    assert divide(8, 2) == 4\n'],
  'a test removed with its function': { [MAIN]: [CLASS, ''], 'calc.py': [/def divide[^]*/, ''] },
  'a hook with an option': conftest(
    `${MODIFY}    if config.getoption("--slow"):\n        return\n    for item in items:\n        item.add_marker(pytest.mark.skip)`,
  ),
  'a file ignored on one platform': conftest('if WINDOWS:\n    collect_ignore = ["tests/test_calc.py"]'),
});
