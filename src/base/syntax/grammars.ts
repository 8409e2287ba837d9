import { readFile } from 'node:fs/promises';
import { gunzipSync } from 'node:zlib';
import type { Parser } from '@vscode/tree-sitter-wasm';

// The build finds these files by their literal addresses, and copies them into dist/ gzipped.
const RUNTIME = new URL(
  '../../../node_modules/@vscode/tree-sitter-wasm/wasm/tree-sitter.wasm',
  import.meta.url,
);
const GRAMMARS = {
  javascript: new URL(
    '../../../node_modules/@vscode/tree-sitter-wasm/wasm/tree-sitter-javascript.wasm',
    import.meta.url,
  ),
  typescript: new URL(
    '../../../node_modules/@vscode/tree-sitter-wasm/wasm/tree-sitter-typescript.wasm',
    import.meta.url,
  ),
  tsx: new URL('../../../node_modules/@vscode/tree-sitter-wasm/wasm/tree-sitter-tsx.wasm', import.meta.url),
  python: new URL(
    '../../../node_modules/@vscode/tree-sitter-wasm/wasm/tree-sitter-python.wasm',
    import.meta.url,
  ),
  go: new URL('../../../node_modules/@vscode/tree-sitter-wasm/wasm/tree-sitter-go.wasm', import.meta.url),
  rust: new URL('../../../node_modules/@vscode/tree-sitter-wasm/wasm/tree-sitter-rust.wasm', import.meta.url),
  java: new URL('../../../node_modules/@vscode/tree-sitter-wasm/wasm/tree-sitter-java.wasm', import.meta.url),
  csharp: new URL(
    '../../../node_modules/@vscode/tree-sitter-wasm/wasm/tree-sitter-c-sharp.wasm',
    import.meta.url,
  ),
  ruby: new URL('../../../node_modules/@vscode/tree-sitter-wasm/wasm/tree-sitter-ruby.wasm', import.meta.url),
  php: new URL('../../../node_modules/@vscode/tree-sitter-wasm/wasm/tree-sitter-php.wasm', import.meta.url),
};

export type Grammar = keyof typeof GRAMMARS;

async function readWasm(address: URL): Promise<Uint8Array> {
  const bytes = await readFile(address);
  return address.pathname.endsWith('.gz') ? gunzipSync(bytes) : bytes;
}

async function startTreeSitter() {
  const { default: treeSitter } = await import('@vscode/tree-sitter-wasm');
  const options = { wasmBinary: await readWasm(RUNTIME), locateFile: (name: string) => name };
  await treeSitter.Parser.init(options);
  return treeSitter;
}

let started: ReturnType<typeof startTreeSitter> | undefined;
let lastLoad: Promise<unknown> = Promise.resolve();
const parsers = new Map<Grammar, Promise<Parser>>();

async function loadParser(grammar: Grammar): Promise<Parser> {
  const { Language, Parser } = await (started ??= startTreeSitter());
  const language = await Language.load(await readWasm(GRAMMARS[grammar]));
  return new Parser().setLanguage(language);
}

/** The parser for a grammar, which is loaded on first use. */
export function parserFor(grammar: Grammar): Promise<Parser> {
  const known = parsers.get(grammar);
  if (known) return known;
  // Grammars are linked into one shared table of symbols, so they must load one at a time.
  const parser = lastLoad.then(() => loadParser(grammar));
  lastLoad = parser.catch(() => undefined);
  parsers.set(grammar, parser);
  return parser;
}
