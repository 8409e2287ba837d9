import type { SyntaxNode } from '../../../../base/syntax/index.js';
import { lookUp, NUMBER, startBlockWith, TEXT, wrap, type Emptier } from './emptier.js';

const PANIC = 'panic!("emptied")';
const MAX_DEPTH = 3;

const HAS_DEFAULT =
  /^(?:char|\(\)|&(?:'\w+ )?\[.*\]|(?:\w+::)*(?:String|Vec|VecDeque|PathBuf|Duration|(?:Hash|BTree)(?:Map|Set))(?:<.*>)?)$/s;

/** A `const fn` may not call `default()`. */
const ZEROS: [RegExp, string][] = [
  [/^[iu](?:\d+|size)$/, '0'],
  [/^f\d+$/, '0.0'],
  [/^bool$/, 'false'],
  [/^Option</, 'None'],
  [/^&(?:'\w+ )?str$/, '""'],
];

const CONSTANTS: [RegExp, string][] = [
  [/^[iu](?:\d+|size)$/, NUMBER],
  [/^f\d+$/, `${NUMBER}.0`],
  [/^bool$/, 'true'],
  [/^String$/, `${TEXT}.into()`],
  [/^&(?:'\w+ )?str$/, TEXT],
];

/** A value of an enum or struct that the same file declares. */
function ownValue(type: SyntaxNode, isConstant: boolean, depth: number): string | undefined {
  const ancestors = type.ancestors();
  const implemented = ancestors.find((outer) => outer.type === 'impl_item')?.field('type')?.text;
  const name = type.text === 'Self' ? implemented : type.text;
  const isDeclaration = (node: SyntaxNode) =>
    /^(?:enum|struct)_item$/.test(node.type) && node.field('name')?.text === name;
  const members = ancestors.at(-1)?.findAll(isDeclaration)[0]?.field('body')?.parts ?? [];

  const variant = members.find((member) => member.type === 'enum_variant' && !member.field('body'));
  if (variant) return `${name}::${variant.field('name')?.text}`;
  const fields = members.filter((member) => member.type === 'field_declaration');
  const values = fields.map((field) => valueOf(field.field('type'), isConstant, depth + 1));
  if (fields.length === 0 || values.includes(undefined)) return undefined;
  return `${name} { ${fields.map((field, index) => `${field.field('name')?.text}: ${values[index]}`).join(', ')} }`;
}

function valueOf(type: SyntaxNode | undefined, isConstant: boolean, depth = 0): string | undefined {
  if (!type) return '()';
  if (depth > MAX_DEPTH) return undefined;
  const inner = () => valueOf(type.field('type_arguments')?.parts[0], isConstant, depth + 1);
  if (/^(?:\w+::)*\w*Result\b/.test(type.text)) return inner() && `Ok(${inner()})`;
  if (isConstant && type.text.startsWith('Option<') && inner()) return `Some(${inner()})`;
  if (type.type === 'tuple_type') {
    const values = type.parts.map((part) => valueOf(part, isConstant, depth + 1));
    return values.includes(undefined) ? undefined : `(${values.join(', ')},)`;
  }
  const literal = lookUp(isConstant ? [...CONSTANTS, ...ZEROS] : ZEROS, type.text);
  return literal ?? (HAS_DEFAULT.test(type.text) ? 'Default::default()' : ownValue(type, isConstant, depth));
}

export const emptyRust: Emptier = (node, body, emptying) => {
  if (node.type !== 'function_item') return undefined;
  const type = node.field('return_type');
  if (emptying === 'near') {
    if (!type || !/^[iuf](?:\d+|size)$/.test(type.text)) return undefined;
    const alter = `let w = (v as f64 * 1.1 + 1.5) as ${type.text}; if w > v || w < v { w } else { ${NUMBER} as ${type.text} }`;
    return wrap(body, `{ let v = (|| -> ${type.text} `, `)(); ${alter} }`);
  }
  const nothing = valueOf(type, false);
  const value = emptying === 'error' ? undefined : valueOf(type, emptying === 'constant');
  if (emptying === 'constant' && value === nothing) return undefined;
  return startBlockWith(body, `if ${emptying !== 'control'} { ${value ? `return ${value}` : PANIC}; }`);
};
