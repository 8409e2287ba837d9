export {
  type Declaration,
  declarationsOf,
  type FunctionDefinition,
  functionsOf,
  isFunction,
} from './declarations.js';
export { type Language, LANGUAGES, languageOf } from './languages.js';
export type { SyntaxNode } from './node.js';
export { parseSource, type SourceFile, type UnreadableFile } from './parse.js';
