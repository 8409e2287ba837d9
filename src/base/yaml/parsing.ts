import { Lexer, parseAllDocuments, parseDocument, Parser, YAMLParseError } from 'yaml';

type Options = Parameters<typeof parseDocument>[1];

/** The library builds a document by recursion, and Node can abort outright when that exhausts the stack. */
const MAX_DEPTH = 200;

/** The offset at which the text first nests too deep. The library's tokenizer keeps its own stack, so it is safe. */
function tooDeepAt(text: string): number | undefined {
  // Each level takes one of these signs, which settles most texts without a second reading.
  if (text.split(/[[{?:-]/, MAX_DEPTH / 2).length < MAX_DEPTH / 2) return undefined;
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(text)) {
    const { offset } = parser;
    Array.from(parser.next(lexeme));
    if (parser.stack.length > MAX_DEPTH) return offset;
  }
  return undefined;
}

function tooDeep(at: number): YAMLParseError {
  const message = `it nests more than ${MAX_DEPTH} levels deep; flatten it`;
  return new YAMLParseError([at, at + 1], 'RESOURCE_EXHAUSTION', message);
}

/** A text that nests too deep is read up to there, and has that as its first error. */
export function yamlDocument(text: string, options?: Options) {
  const at = tooDeepAt(text);
  const document = parseDocument(text.slice(0, at), options);
  if (at !== undefined) document.errors.unshift(tooDeep(at));
  return document;
}

/** As `yamlDocument`, for a file that may hold several. */
export function yamlDocuments(text: string, options?: Options) {
  const at = tooDeepAt(text);
  const documents = parseAllDocuments(text.slice(0, at), options);
  if (at !== undefined) documents.at(-1)?.errors.unshift(tooDeep(at));
  return documents;
}

/** Throws the text's first error. An empty text is an empty map. */
export function yamlData(text: string): unknown {
  const document = yamlDocument(text);
  const [error] = document.errors;
  if (error) throw error;
  return document.toJS() ?? {};
}
