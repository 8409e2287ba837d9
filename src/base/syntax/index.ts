export {
  type Declaration,
  declarationsOf,
  type FunctionDefinition,
  functionsOf,
  isFunction,
} from './declarations.js';
export { type Language, LANGUAGES, languageOf } from './languages.js';
export { nodeTypes, type SyntaxNode } from './node.js';
export {
  loadParser,
  type Parse,
  parseSource,
  withoutComments,
  type SourceFile,
  type UnreadableFile,
} from './parse.js';
export { type Chain, chainsIn, type Link, linksOf, shapeOf } from './chains.js';
export {
  type Assignment,
  assignmentsOf,
  conditionOf,
  type Constant,
  elementsOf,
  entryOf,
  literalOf,
  operationOf,
  unwrap,
} from './expressions.js';
