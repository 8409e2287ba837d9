// Emptied code must still be valid for the language's own compiler.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { functionsOf, parseSource } from '../../../../src/base/syntax/index.js';
import { applyEdits, emptyingEdits } from '../../../../src/steps/gates/proof/emptying/index.js';

const folder = mkdtempSync(join(tmpdir(), 'epicline-test-'));
afterAll(() => rmSync(folder, { recursive: true }));

// `NAME` becomes the kind of emptying, so that one call of the compiler takes all kinds.
const SAMPLES = {
  'Shop.java': [
    'javac -Xlint:all -Werror *.java',
    `import java.util.*;
class NAME<T> {
  private final int size;
  NAME(int size) { this.size = size; }
  void log() { System.out.println(size); }
  boolean isBig() { return size > 2; }
  char initial() { return 'a'; }
  byte small() { return 1; }
  Long total() { return 1L; }
  int[] all() { return new int[] { size }; }
  String name() { return "a"; }
  static <U> List<U> none() throws Exception { return new ArrayList<>(); }
}`,
  ],
  'Shop.cs': [
    'mcs -target:library -warnaserror *.cs',
    `using System.Collections.Generic;
using System.Threading.Tasks;
public class NAME {
  int size;
  public NAME() { size = 1; }
  public int Twice() => size * 2;
  public void Grow() => size++;
  public bool TryRead(string text, out int value) { value = text.Length; return true; }
  public IEnumerable<int> All() { yield return size; }
  public async Task Wait() { await Task.Delay(1); }
  public async Task<string> Name() { await Task.Delay(1); return "a"; }
  public T Same<T>(T value) { return value; }
}`,
  ],
  'shop.rb': [
    'for file in *.rb; do ruby -c $file; done',
    `class Shop
  def initialize(size)
    @size = size
  end
  def self.name_of(item) = item.to_s
  def big?; @size > 2; end
  def read
    Integer(@size)
  rescue ArgumentError
    0
  end
end`,
  ],
  'shop.php': [
    'for file in *.php; do php -l $file; done',
    `<?php
declare(strict_types=1);
class Shop {
  public function __construct(private int $size) { $this->size++; }
  public function grow(): void { $this->size++; }
  public function twice(): int { return $this->size * 2; }
  public function name(): ?string { return 'a'; }
  public function all(): iterable { yield 1; }
  public function same(): static { return $this; }
  public function stop(): never { exit(1); }
  public function loose() { return [1]; }
}
$half = fn(int $size): float => $size / 2;`,
  ],
  'shop.py': [
    '/usr/bin/python3 -m py_compile *.py',
    `half = lambda size: size / 2
def inline(size): return size
class Shop:
\t@property
\tdef name(self) -> str:
\t\t"""A docstring."""
\t\t# A comment.
\t\treturn "a"
async def each():
    global half
    yield 1`,
  ],
  'shop.ts': [
    `${join(process.cwd(), 'node_modules/.bin/tsc')} --noEmit --strict --noImplicitReturns --allowUnreachableCode false --lib es2022 --skipLibCheck *.ts`,
    `export class Shop extends Error {
  private size: number;
  constructor(size: number) { super('a'); this.size = size; }
  get twice(): number { return this.size * 2; }
  set twice(value: number) { this.size = value / 2; }
  async name2(): Promise<string> { return 'a'; }
  *each() { yield this.size; }
}
export const pair = (size: number) => ({ size });
export const size: number = pair(1).size;
export function stop(): never { throw new Error('a'); }`,
  ],
  'shop.go': [
    'for file in *.go; do go build $file; done',
    `package shop
import ("errors"; "net/url")
type Shop struct{ size int }
func New() *Shop { return &Shop{} }
func (s *Shop) Grow() { s.size++ }
func (s Shop) Read() (int, error) { return s.size, errors.New("a") }
func Split() (a, b string, _ bool) { return "a", "b", true }
func Link(url *url.URL) url.URL { return *url }
func First[T any](all []T) T { return all[0] }`,
  ],
  'shop.rs': [
    'for file in *.rs; do rustc --edition 2021 --crate-type lib --emit metadata -D warnings $file; done',
    `pub enum Size { Small, Exact(u8) }
pub struct Shop { pub size: Size, pub name: String }
impl Shop {
    pub fn new() -> Self { Shop { size: Size::Exact(1), name: String::new() } }
    pub fn name(&self) -> &str { &self.name }
    pub fn clear(&mut self) { self.name.clear() }
    pub fn read(&self) -> Result<(u8, Option<f32>), String> { Err(self.name.clone()) }
    pub fn letters(&self) -> Vec<char> { self.name.chars().collect() }
    pub fn size(&self) -> &Size { &self.size }
    pub const fn one() -> usize { 1 }
}`,
  ],
};

test.each(Object.keys(SAMPLES))('%s still compiles with its functions emptied', async (path) => {
  const [command, sample] = SAMPLES[path];
  const cwd = join(folder, path);
  mkdirSync(cwd);
  for (const emptying of ['nothing', 'constant', 'control']) {
    const source = await parseSource(path, `${sample.replaceAll('NAME', emptying)}\n`);
    const edits = functionsOf(source).map(({ node }) => emptyingEdits(source.language, node, emptying));
    // Only constructors and functions that never return may be left as they are.
    if (emptying === 'nothing') expect(edits.filter((each) => !each).length).toBeLessThanOrEqual(1);
    writeFileSync(
      join(cwd, path.replace(/^\w+/, emptying)),
      applyEdits(source.text, edits.flat().filter(Boolean)),
    );
  }
  expect(() =>
    execFileSync('bash', ['--norc', '-ec', `exec 1>&2; ${command}`], { cwd, stdio: 'pipe' }),
  ).not.toThrow();
});
