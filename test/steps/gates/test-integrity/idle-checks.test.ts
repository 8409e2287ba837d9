// New tests in which one check is real, and another cannot fail.
import { casesFor } from './cases.js';

const { blocks, passes } = casesFor({});

const js = (text) => ({ 'a.test.js': `test('a', () => {\n  assert.equal(f(1), 2);\n  ${text}\n});\n` });
const py = (text) => ({
  'test_a.py': `def test_a():\n    assert f(1) == 2\n    ${text.replaceAll('\n', '\n    ')}\n`,
});
const go = (text) => ({ 'a_test.go': `package a\n\nfunc TestA(t *testing.T) {\n${text}\n}\n` });
const rust = (text, mark = '') => ({ 'tests/a.rs': `#[test]\n${mark}\nfn a() {\n    ${text}\n}\n` });
const GO_CHECK = 'if F(1) != 2 {\nt.Error("wrong")\n}';

blocks('assertion-weakened', {
  'a comparison in JavaScript': js('f(2) === 3;'),
  'a comparison in Python': py('f(2) == 3'),
  'a match in Rust': rust('assert_eq!(f(1), 2);\n    matches!(f(2), 3);'),
  'a matcher that is not called': js('expect(f(2)).toBeTruthy;'),
  'an expectation without a matcher': js('expect(f(2) === 3);'),
  'an alternative that always holds': py('assert f(2) == 3 or True'),
  'an alternative that asks only for the key': py('assert stock["nut"] == 3 or "nut" in stock'),
  'an alternative that asks only for a value': js('assert.ok(cart.total === 3 || cart.total !== undefined);'),
  'a tuple': py('assert (f(2) == 3, "wrong")'),
  'an empty catch': js('try { assert.equal(f(2), 3); } catch { /* later */ }'),
  'an except that prints': py(
    'try:\n    assert f(2) == 3\nexcept AssertionError as error:\n    print(error)',
  ),
  'a suppressed failure': py('with contextlib.suppress(Exception):\n    assert f(2) == 3'),
  'a bare recover': go(`defer func() { _ = recover() }()\n${GO_CHECK}`),
  'a recover that logs': go(`defer func() {\nif r := recover(); r != nil {\nt.Log(r)\n}\n}()\n${GO_CHECK}`),
});
blocks('test-skipped', { 'a comparison that should panic': rust('assert_eq!(f(2), 3);', '#[should_panic]') });

passes({
  'a comparison that has to throw': py('with pytest.raises(TypeError):\n    f(2) < 3'),
  'a library that asserts by operator': py('expect(f(2)) == 3'),
  'a comparison that must not crash': py('f(2) == None'),
  'a real alternative': py('assert f(2) == 3 or f(2) == 4'),
  'an alternative about something else': py('assert error.code == 404 or "missing" in error.text'),
  "Chai's properties": js('expect(f(2) === 3).to.be.true;'),
  'a retry': py(
    'for _ in range(3):\n    try:\n        assert f(2) == 3\n        break\n    except AssertionError:\n        pass',
  ),
  'an error of another kind': py('try:\n    assert f(2) == 3\nexcept ImportError:\n    pass'),
  'a suppressed error of another kind': py('with suppress(OSError):\n    assert f(2) == 3'),
  'a failure that is noted': js('try { assert.equal(f(2), 3); } catch { failed = true; }'),
  'a match that is returned': rust('assert!(all().any(|x| { matches!(x, 3) }));'),
  'a panic that is named': rust('assert_eq!(f(2), 3);', '#[should_panic(expected = "full")]'),
  'an index that should panic': rust('assert_eq!(list[9], 3);', '#[should_panic]'),
  'a recover before a failure': go(
    `defer func() { _ = recover() }()\n${GO_CHECK}\nF(-1)\nt.Error("no panic")`,
  ),
  'a recover that reports': go(
    `defer func() {\nif recover() == nil {\nt.Error("no panic")\n}\n}()\n${GO_CHECK}`,
  ),
  'a recover around one call': go(`func() {\ndefer func() { _ = recover() }()\nF(-1)\n}()\n${GO_CHECK}`),
});
