import type { Parse, SourceFile, SyntaxNode } from '../../../../../base/syntax/index.js';
import type { Definition } from '../languages/conventions.js';
import { LANGUAGE_SUPPORT } from '../../../languages.js';
import { wordsIn } from '../words.js';
import { AssertionReader } from './assertions.js';
import { Flow } from './flow.js';
import { idleChecks } from './idle-checks.js';
import { belongsToTests, liveAssertions, unitAt, unitsAround, type Outline, type Unit } from './outline.js';
import { Source } from './source.js';
import { SwitchReader } from './switches.js';

const startOf = ({ start, node }: Definition) => start ?? node.start;

function addUnit(
  file: Outline,
  { role, name, start, end, body }: Pick<Unit, 'role' | 'name' | 'start' | 'end' | 'body'>,
  parent?: Unit,
): Unit {
  const title = parent?.parent ? `${parent.title.slice(-300)} › ${name}` : name;
  // Spelled out, because a spread makes an object several times as large, and there is one for each test.
  const unit: Unit = {
    role,
    name,
    title,
    start,
    end,
    body,
    file,
    parent,
    assertions: [],
    calls: [],
    hasTests: false,
    hasSkip: false,
  };
  file.units.push(unit);
  if (role === 'test') for (const outer of unitsAround(parent)) outer.hasTests = true;
  return unit;
}

/** A function inside a test is part of that test, unless the test never uses it. */
function isPartOf(test: Unit, { role, name }: Definition): boolean {
  if (role !== 'function' || test.role !== 'test') return false;
  return test.body.length > 50_000 || wordsIn(test.body).filter((word) => word === name).length > 1;
}

function addUnits(outline: Outline, definitions: Definition[]): Map<Unit, Definition> {
  const byUnit = new Map<Unit, Definition>();
  addUnit(outline, { role: 'file', name: '', start: 0, end: outline.text.length, body: outline.code });
  for (const definition of definitions.toSorted(
    (a, b) => startOf(a) - startOf(b) || b.node.end - a.node.end,
  )) {
    const { role, name, node } = definition;
    const start = startOf(definition);
    const parent = unitAt(outline, start);
    if (isPartOf(parent, definition)) continue;
    const body = definition.body ? outline.code.slice(definition.body.start, definition.body.end) : '';
    byUnit.set(addUnit(outline, { role, name, start, end: node.end, body }, parent), definition);
  }
  return byUnit;
}

function assertingHelpers({ units }: Outline): Set<string> {
  const asserts = (unit: Unit) => liveAssertions(unit).some(({ strength }) => strength !== 'incidental');
  const helpers = units.filter((unit) => unit.role === 'function' && asserts(unit) && belongsToTests(unit));
  return new Set(helpers.map(({ name }) => name));
}

/** Reduces a parsed file to its tests, their assertions and what switches them off. */
export function outlineOf(file: SourceFile, parse: Parse, path = file.path): Outline {
  const conventions = LANGUAGE_SUPPORT[file.language].tests;
  const source = new Source(file, parse);
  const flow = new Flow(source);
  const written = conventions.read(source);
  const outline: Outline = {
    path,
    text: file.text,
    code: source.code,
    comments: source.nodes('comment', 'line_comment', 'block_comment').map(({ text }) => text),
    units: [],
    switches: [],
    requiredTags: conventions.requiredTags?.(source),
  };
  const definitions = addUnits(outline, written.definitions);
  const unitOf = (node: SyntaxNode) => unitAt(outline, node.start);
  const bodyAround = (node: SyntaxNode) => definitions.get(unitOf(node))?.body;

  const reader = new AssertionReader(source, flow);
  for (const assertion of written.assertions) {
    unitOf(assertion.node).assertions.push(reader.read(assertion, bodyAround(assertion.node)));
  }
  for (const row of written.rows)
    unitOf(row).assertions.push(reader.readStandIn('row', row, bodyAround(row)));

  const helpers = assertingHelpers(outline);
  for (const { name, node } of source.calls) {
    const unit = unitOf(node);
    const body = bodyAround(node);
    if (body && !body.contains(node)) continue;
    if (!flow.isDead(node, body)) unit.calls.push(name);
    if (!helpers.has(name)) continue;
    const known = unit.assertions.find(({ start }) => start === node.start);
    if (known) known.form = 'helper-call';
    else unit.assertions.push(reader.readStandIn('helper-call', node, body));
  }
  const idle = idleChecks(source, written.assertions).filter(({ node }) => unitOf(node).role === 'test');
  outline.switches = new SwitchReader(source, flow, outline, definitions).read([
    ...written.switches,
    ...idle,
  ]);
  return outline;
}
