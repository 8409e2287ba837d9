import type { SyntaxNode } from '../../../../../base/syntax/index.js';
import type { Definition, WrittenSwitch } from '../languages/conventions.js';
import { isAboutCi, picksRow } from './conditions.js';
import { pathUp, type Flow } from './flow.js';
import { unitAt, type Guard, type Outline, type Switch, type Unit } from './outline.js';
import type { Source } from './source.js';

/** Nothing where the switch depends on the platform, a version or the like, which is honest. */
function whenApplied(guards: Guard[]): Switch['applies'] | undefined {
  const open = guards.filter(({ truth, condition }) => truth !== true && !picksRow(condition));
  if (open.length === 0) return 'always';
  const mayHoldInCi = ({ truth, inCi, condition }: Guard) =>
    truth === undefined && (inCi ?? isAboutCi(condition));
  if (!open.every(mayHoldInCi)) return undefined;
  return open.every(({ inCi }) => inCi) ? 'in-ci' : 'maybe-in-ci';
}

/** Finds the switches of a file that are on in every run, or in every run in CI. */
export class SwitchReader {
  constructor(
    private readonly source: Source,
    private readonly flow: Flow,
    private readonly outline: Outline,
    private readonly definitions: Map<Unit, Definition>,
  ) {}

  read(written: WrittenSwitch[]): Switch[] {
    const direct = written.flatMap((each) => this.evaluate(each));
    const all = [...direct, ...this.throughHelpers(direct), ...this.neverDefined()];
    return all.filter(({ unit, kind }) => unit.role !== 'function' || kind === 'mute');
  }

  private evaluate({ node, guard, ignoresBranches, ...rest }: WrittenSwitch): Switch[] {
    const unit = unitAt(this.outline, node.start);
    unit.hasSkip ||= rest.kind === 'skip';
    const around = ignoresBranches ? [] : this.guardsAround(node, this.definitions.get(unit));
    const applies = whenApplied(guard ? [guard, ...around] : around);
    return applies ? [{ ...rest, start: node.start, unit, applies }] : [];
  }

  private guardsAround(node: SyntaxNode, definition: Definition | undefined): Guard[] {
    const { source, flow } = this;
    const body = definition?.body;
    if (definition && !body?.contains(node)) return flow.branches(definition.node);
    // Whether a callback is ever called cannot be told, and a skip that a test expects is no skip.
    const isCallback = (step: SyntaxNode) =>
      source.isFunction(step) ||
      (step.type === 'with_statement' && /^with .*raises/i.test(source.excerpt(step)));
    const callbacks = pathUp(node, body).filter(isCallback);
    return [
      ...flow.branches(node, body),
      ...flow.earlyExits(node, body),
      ...callbacks.map(() => ({ condition: '', truth: undefined })),
    ];
  }

  /** A function that skips does so for each test that calls it. */
  private throughHelpers(direct: Switch[]): Switch[] {
    const kinds = new Map<string, Switch['kind']>();
    for (const { unit, kind, applies, start } of direct) {
      const isInBody = start >= (this.definitions.get(unit)?.body?.start ?? Infinity);
      if (unit.role === 'function' && isInBody && kind !== 'mute' && applies === 'always')
        kinds.set(unit.name, kind);
    }
    if (kinds.size === 0) return [];
    return this.source.calls.flatMap(({ name, node }) => {
      const kind = kinds.get(name);
      return kind ? this.evaluate({ kind, node }) : [];
    });
  }

  /** Tests whose definition is never reached, or stands in a function that nothing calls. */
  private neverDefined(): Switch[] {
    return [...this.definitions].flatMap(([unit, { node }]): Switch[] => {
      const isDead = unit.role === 'test' && this.flow.isDead(node);
      const isUncalled = unit.role !== 'function' && this.isUnusedFunction(unit.parent);
      if (!isDead && !isUncalled) return [];
      return [{ kind: 'skip', start: unit.start, unit, applies: 'always', harmlessIfNew: !isDead }];
    });
  }

  private isUnusedFunction(unit: Unit | undefined): boolean {
    if (unit?.role !== 'function' || this.definitions.get(unit)?.isExported) return false;
    return this.source.code.indexOf(unit.name) === this.source.code.lastIndexOf(unit.name);
  }
}
