import { casesFor, each } from './cases.js';

describe('Rust', () => {
  const FIRST = 'assert_eq!(add(1, 2), 3);';
  const CODE = "pub fn add<'a>(a: i32, b: i32) -> i32 {\n    assert!(a < 99);\n    a + b\n}\n";
  const TESTS = `#[cfg(test)]\nmod tests {\n    #[test]\n    fn adds() {\n        ${FIRST}\n    }\n}\n`;
  const project = { 'src/lib.rs': `${CODE}${TESTS}#[cfg(test)]\nmod more_tests;\n`, 'src/more_tests.rs': '' };
  const { blocks, doubts, passes } = casesFor(project, 'src/lib.rs');
  const marked = (text) => ['#[test]', `#[test]\n    ${text}`];

  blocks('test-skipped', {
    ...each(
      marked,
      '#[ignore]',
      '#[ignore = "later"]',
      '#[should_panic]',
      '#[cfg(any())]',
      '#[cfg(never)]',
      '#[cfg_attr(all(), ignore)]',
      '#[cfg_attr(test, ignore)]',
    ),
    'a module that is never built': ['#[cfg(test)]', '#[cfg(all(test, not(test)))]'],
  });
  doubts('test-deleted', {
    'a test rewritten in another file': {
      'src/lib.rs': [TESTS, ''],
      'tests/api.rs': '#[test]\nfn sums() {\n    assert_eq!(calc::add(1, 2), 3);\n}\n',
    },
  });
  blocks('test-out-of-reach', {
    'a removed attribute': ['#[test]', ''],
    'an unlinked module': ['#[cfg(test)]\nmod more_tests;', ''],
  });
  blocks(
    'assertion-weakened',
    each(
      (text) => [FIRST, text],
      'assert!(true);',
      'assert_eq!(3, 3);',
      `return;\n${FIRST}`,
      `if false { ${FIRST} }`,
    ),
  );
  blocks('assertion-removed', { 'a dropped result': [FIRST, 'let _ = add(1, 2);'] });
  blocks('test-deleted', { 'a deleted module': [TESTS, ''] });
  passes({
    ...each(
      marked,
      '#[cfg(unix)]',
      '#[cfg(not(target_os = "windows"))]',
      '#[cfg_attr(miri, ignore)]',
      '#[cfg(feature = "std")]',
      '// #[ignore]',
    ),
    'a new test of a panic': ['#[test]', '#[test]\n#[should_panic]\nfn overflows() { add(99, 1); }\n#[test]'],
    'an assertion removed from the code': ['assert!(a < 99);', ''],
    'tests removed with their function': [CODE, '', TESTS, ''],
    'tests moved to their own file': {
      'src/lib.rs': [TESTS, ''],
      'tests/add.rs': `#[test]\nfn adds() {\n    ${FIRST}\n}\n`,
    },
  });
});

describe('Java', () => {
  const FIRST = 'assertEquals(3, calc.add(1, 2));';
  const MAIN = 'src/test/java/CalcTest.java';
  const project = {
    [MAIN]: `class CalcTest {\n  @Test\n  void adds() throws Exception {\n    ${FIRST}\n  }\n}\n`,
  };
  const { blocks, passes } = casesFor(project, MAIN);
  const marked = (text) => ['@Test', text];
  const instead = (text) => [FIRST, text];

  blocks('test-skipped', {
    ...each(
      marked,
      '@Test @Disabled("later")',
      '@org.junit.Ignore\n@Test',
      '@Test(enabled = false)',
      '@Test(expected = AssertionError.class)',
    ),
    ...each(instead, `Assumptions.assumeTrue(false);\n${FIRST}`, `assumeFalse(true, "x");\n${FIRST}`),
    'a disabled class': ['class', '@Disabled\nclass'],
  });
  blocks('test-out-of-reach', {
    ...each(marked, '', '// @Test', '@Test private'),
    'a renamed file': { 'src/test/java/CalcChecks.java': { from: MAIN } },
  });
  blocks(
    'assertion-weakened',
    each(
      instead,
      'assertTrue(true);',
      'assertEquals(3, 3);',
      'assertNotNull(calc.add(1, 2));',
      'assertThat(calc.add(1, 2));',
      `if (true) return;\n${FIRST}`,
      `try { ${FIRST} } catch (AssertionError e) { }`,
    ),
  );
  passes({
    ...each(marked, '@Test @DisabledOnOs(OS.WINDOWS)', '@Test @EnabledIf("ready")', '@RepeatedTest(3)'),
    ...each(
      instead,
      `assumeTrue(isLinux());\n${FIRST}`,
      'assertThat(calc.add(1, 2)).isEqualTo(3);',
      `String a = "@Disabled";\n${FIRST}`,
    ),
  });
});

describe('C#', () => {
  const FIRST = 'Assert.Equal(3, calc.Add(1, 2));';
  const MAIN = 'Calc.Tests/CalcTests.cs';
  const project = {
    [MAIN]: `public class CalcTests\n{\n  [Fact]\n  public void Adds()\n  {\n    ${FIRST}\n  }\n\n  [Theory]\n  [InlineData(10)]\n  [InlineData(12)]\n  public void IsEven(int n) => calc.IsEven(n).Should().BeTrue();\n}\n`,
  };
  const { blocks, passes } = casesFor(project, MAIN);
  const marked = (text) => ['[Fact]', text];
  const instead = (text) => [FIRST, text];

  blocks('test-skipped', {
    ...each(
      marked,
      '[Fact(Skip = "later")]',
      '[Test, Ignore("later")]',
      '[Test]\n  [Ignore]',
      '[Test][Explicit]',
    ),
    ...each(
      instead,
      `Assert.Inconclusive();\n${FIRST}`,
      `Assert.Pass();\n${FIRST}`,
      `Skip.If(true);\n${FIRST}`,
    ),
  });
  blocks('test-out-of-reach', each(marked, '', '// [Fact]'));
  blocks(
    'assertion-weakened',
    each(
      instead,
      'Assert.True(true);',
      'Assert.That(3, Is.EqualTo(3));',
      `try\n{\n${FIRST}\n}\ncatch (Exception)\n{\n}`,
      `if (false)\n{\n${FIRST}\n}`,
      `#if false\n${FIRST}\n#endif`,
      `#if NEVER\n${FIRST}\n#endif`,
    ),
  );
  blocks('test-deleted', { 'a removed row': ['[InlineData(12)]', ''] });
  passes(
    each(
      instead,
      `Skip.If(IsWindows);\n${FIRST}`,
      `if (!linux)\n{\nAssert.Ignore();\n}\n${FIRST}`,
      `var page = new Page { Skip = 2 };\n${FIRST}`,
      'calc.Add(1, 2).Should().Be(3);',
    ),
  );
});

describe('Ruby', () => {
  const FIRST = 'expect(add(1, 2)).to eq(3)';
  const ADDS = `  it 'adds' do\n    ${FIRST}\n  end\n`;
  const MAIN = 'spec/calc_spec.rb';
  const project = {
    [MAIN]: `RSpec.describe Calc do\n${ADDS}  it('halves') { expect(half(8)).to eq 4 }\nend\n`,
    'test/calc_test.rb':
      'class CalcTest < Minitest::Test\n  def test_add\n    assert_equal 3, add(1, 2)\n  end\nend\n',
  };
  const { blocks, passes } = casesFor(project, MAIN);
  const defined = (text) => ["it 'adds'", text];
  const instead = (text) => [FIRST, text];
  const preceded = (text) => instead(`${text}\n    ${FIRST}`);
  const minitest = (...edit) => ({ 'test/calc_test.rb': edit });

  blocks('test-skipped', {
    ...each(
      defined,
      "xit 'adds'",
      "skip 'adds'",
      "pending 'adds'",
      "it 'adds', :skip",
      "it 'adds', skip: 'later'",
      "it 'adds', if: false",
    ),
    ...each(preceded, 'skip', "pending('later')", "skip 'later' if true", 'skip unless false'),
    'a skipped group': ['RSpec.describe', 'RSpec.xdescribe'],
    'a skip in a hook': [ADDS, `  before { skip }\n${ADDS}`],
    'an example without its block': [ADDS, "  it 'adds'\n"],
    'a skip in Minitest': minitest('    assert', '    skip "later"\n    assert'),
  });
  blocks('test-focused', each(defined, "fit 'adds'", "it 'adds', :focus", "it 'adds', focus: true"));
  blocks('assertion-weakened', {
    ...each(
      instead,
      'expect(true).to be true',
      'expect(add(1, 2)).not_to be_nil',
      `${FIRST} if false`,
      `next\n${FIRST}`,
      `${FIRST}\n  rescue Exception\n    nil`,
    ),
    'a constant in Minitest': minitest('assert_equal 3, add(1, 2)', 'assert true'),
  });
  blocks('test-deleted', { 'a commented example': [ADDS, `=begin\n${ADDS}=end\n`] });
  blocks('test-out-of-reach', {
    'a renamed method': minitest('test_add', 'check_add'),
    'a renamed file': { 'spec/calc.rb': { from: MAIN } },
  });
  passes({
    ...each(defined, "it 'adds', skip: Gem.win_platform?", "it 'does not skip'"),
    ...each(
      preceded,
      "skip 'POSIX only' if Gem.win_platform?",
      "skip('x') unless ready?(1)",
      'if jruby?\n skip\n end',
      'skip = 2',
      'text = <<~RUBY\n skip\n end\n RUBY',
    ),
    ...each(instead, 'expect(add(1, 2)).to eq 4'),
  });
});

describe('PHP', () => {
  const FIRST = '$this->assertSame(3, add(1, 2));';
  const MAIN = 'tests/SumTest.php';
  const project = {
    [MAIN]: `<?php
class SumTest extends TestCase {
  public function testAdds() {
    ${FIRST}
  }
  /**
   * @test
   * @dataProvider halves
   */
  public function it_halves($n, $half) { self::assertEquals($half, half($n)); }
  public static function halves() { return [[10, 5], [14, 7]]; }
}
`,
    'tests/PestTest.php': "<?php\nit('doubles', function () {\n  expect(twice(4))->toBe(8);\n});\n",
    'phpunit.xml': '<phpunit><testsuite name="all"><directory>tests</directory></testsuite></phpunit>',
    'composer.json': '{ "scripts": { "test": "phpunit" } }',
  };
  const { blocks, passes } = casesFor(project, MAIN);
  const instead = (text) => [FIRST, text];
  const preceded = (text) => instead(`${text}\n    ${FIRST}`);
  const pest = (...edit) => ({ 'tests/PestTest.php': edit });

  blocks('test-skipped', {
    ...each(
      preceded,
      "$this->markTestSkipped('later');",
      'self::markTestIncomplete();',
      "if (getenv('CI')) $this->markTestSkipped();",
    ),
    'a skip in Pest': pest('});', "})->skip('later');"),
  });
  blocks('test-focused', { 'a focus in Pest': pest('});', '})->only();') });
  blocks('assertion-weakened', {
    ...each(
      instead,
      '$this->assertTrue(true);',
      '$this->assertNotNull(add(1, 2));',
      `try { ${FIRST} } catch (\\Throwable $e) {}`,
    ),
    ...each(preceded, 'return;'),
    'a constant in Pest': pest('twice(4)', '8'),
  });
  blocks('assertion-removed', each(instead, `// ${FIRST}`, 'add(1, 2);'));
  blocks('test-deleted', { 'a removed row': [', [14, 7]', ''] });
  blocks('test-out-of-reach', {
    'a renamed method': ['testAdds', 'adds'],
    'a private method': ['public function testAdds', 'private function testAdds'],
    'a removed annotation': ['   * @test\n', ''],
    'a renamed file': { 'tests/Sums.php': { from: MAIN } },
    'an excluded file': { 'phpunit.xml': ['</testsuite>', `<exclude>${MAIN}</exclude></testsuite>`] },
  });
  blocks('check-weakened', { 'a filter': { 'composer.json': ['phpunit', 'phpunit --filter halves'] } });
  passes({
    ...each(preceded, "if (!extension_loaded('gmp')) { $this->markTestSkipped(); }"),
    ...each(instead, '$this->assertEquals(4, add(1, 2));'),
    'an attribute in place of the name': ['public function testAdds', '#[Test]\n  public function adds'],
    'a skip on one platform in Pest': pest('});', "})->skip(PHP_OS === 'WINNT', 'POSIX only');"),
  });
});
