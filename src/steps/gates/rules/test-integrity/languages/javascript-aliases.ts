import { linksOf, literalOf, unwrap, type Link, type SyntaxNode } from '../../../../../base/syntax/index.js';
import type { Guard } from '../outline/outline.js';
import type { Source } from '../outline/source.js';
import { valueOf } from '../outline/truth.js';

export const DEFINER = /^[xf]?(?:it|test|specify|describe|suite|context)$/;
export const MODIFIER =
  /^(?:skip|only|todo|fixme|ignore|fail|fails|failing|each|for|concurrent|sequential|serial|parallel|cb|skipIf|runIf|if|todoIf|test|it|describe|suite|call)$/;

/** A way to define tests, as the names of its chain: `it` and `skip` for an alias of `it.skip`. */
export interface Definer {
  names: string[];
  /** Where it is one of two, the condition under which it is chosen. */
  guard?: Guard;
}

/** The names that a file gives to ways of defining tests. */
export class Aliases {
  private readonly definers = new Map<string, Definer>();

  constructor(private readonly source: Source) {
    for (const specifier of source.nodes('import_specifier')) {
      const [name, alias] = specifier.parts;
      if (name && alias) this.addImport(name.text, alias.text);
    }
    for (const { target, value } of source.assignments) {
      const definer = value && this.definerOf(value);
      if (target.type === 'object_pattern') this.addDestructured(target, definer, value);
      else if (definer) this.definers.set(target.text.replace(/^global(?:This)?\./, ''), definer);
    }
  }

  /** The names of a chain, with an alias at its start spelled out. */
  spellOut(links: Link[], depth = 0): Definer {
    const [root, ...rest] = links;
    const names = rest.map((link) => this.nameOf(link)).filter((name) => name && name !== 'bind');
    if (!root) return { names };
    if (root.name === 'require' && literalOf(root.args?.[0]) === 'node:test')
      return { names: ['test', ...names] };
    const known = root.name ? this.definers.get(root.name) : this.definerOf(root.nameNode, depth + 1);
    return { guard: known?.guard, names: [...(known?.names ?? [root.name]), ...names] };
  }

  /** `skip` for `.skip`, `['sk' + 'ip']` and `[CONSTANT]`. */
  private nameOf({ name, nameNode }: Link): string {
    return name || String(valueOf(nameNode, { valueOfName: (node) => this.source.onlyValueOf(node) }) ?? '');
  }

  private addImport(name: string, alias: string): void {
    if (DEFINER.test(name)) this.definers.set(alias, { names: [name] });
    else if (/^(?:skip|only|todo)$/.test(name)) this.definers.set(alias, { names: ['test', name] });
  }

  private addDestructured(pattern: SyntaxNode, from: Definer | undefined, value?: SyntaxNode): void {
    for (const property of pattern.parts) {
      const [name, alias = name] = property.type === 'pair_pattern' ? property.parts : [property];
      if (!name || !alias) continue;
      if (from && MODIFIER.test(name.text))
        this.definers.set(alias.text, { names: [...from.names, name.text] });
      else if (name !== alias && value?.text.startsWith('require(')) this.addImport(name.text, alias.text);
    }
  }

  /** What an expression stands for, if it defines tests: `it.skip`, or `posix ? it : it.skip`. */
  private definerOf(expression: SyntaxNode, depth = 0): Definer | undefined {
    const node = unwrap(expression);
    if (depth > 3) return undefined;
    if (node.type === 'ternary_expression') return this.choiceOf(node, depth);
    const body = node.type === 'arrow_function' ? node.field('body') : undefined;
    const links = linksOf(body ?? node);
    // `it(…)` defines a test on the spot. Only a function around such a call stands for `it`.
    if (!body && links.some(({ name, args }) => args && name !== 'require' && name !== 'bind'))
      return undefined;
    const definer = this.spellOut(links, depth + 1);
    const [root = '', ...rest] = definer.names;
    return DEFINER.test(root) && rest.every((name) => MODIFIER.test(name)) ? definer : undefined;
  }

  private choiceOf({ parts: [condition, yes, no] }: SyntaxNode, depth: number): Definer | undefined {
    if (!condition || !yes || !no) return undefined;
    const skipsIfTrue = /\.(?:skip|todo|only)$|^x/.test(yes.text);
    const definer = this.definerOf(skipsIfTrue ? yes : no, depth + 1);
    return definer && { ...definer, guard: this.source.guard(condition, !skipsIfTrue) };
  }
}
