import { LineCounter, type Document } from 'yaml';
import { yamlDocuments } from '../../../base/yaml/parsing.js';

export interface YamlFile {
  documents: Document[];
  lines: LineCounter;
}

/** A parsed file takes about a hundred times the memory of its text. */
const MAX_REMEMBERED_CHARACTERS = 500_000;

const remembered = new Map<string, YamlFile>();
let rememberedCharacters = 0;

/** Reads what it can of a file with faults too. Several rules read the same large workflow, so it is parsed once. */
export function parseYamlFile(text: string): YamlFile {
  const known = remembered.get(text);
  if (known) return known;
  const lines = new LineCounter();
  const documents = yamlDocuments(text, { lineCounter: lines, uniqueKeys: false, prettyErrors: false });
  const file = { documents, lines };
  if (rememberedCharacters > MAX_REMEMBERED_CHARACTERS) {
    remembered.clear();
    rememberedCharacters = 0;
  }
  remembered.set(text, file);
  rememberedCharacters += text.length;
  return file;
}
