// GitHub's own workflow parser, expression evaluator and validator.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

import type { MappingDefinition } from '@actions/workflow-parser/templates/schema/mapping-definition';
import { PROJECT } from './project.js';

const contents = `
  export { parseWorkflow, NoOperationTraceWriter, isMapping, isSequence } from '@actions/workflow-parser';
  export { parseAction } from '@actions/workflow-parser/actions/action-parser';
  export { ensureStatusFunction } from '@actions/workflow-parser/model/converter/if-condition';
  export { getWorkflowSchema } from '@actions/workflow-parser/workflows/workflow-schema';
  export { Evaluator, Lexer, Parser, data } from '@actions/expressions';
  export { truthy } from '@actions/expressions/result';
  export { validate, registerLogger } from '@actions/languageservice';
  export { TextDocument } from 'vscode-languageserver-textdocument';`;

// They import JSON without the attribute that Node demands, so they only load once bundled.
const folder = join(PROJECT, 'node_modules/.cache/epicline');
const version = createHash('sha1')
  .update(contents)
  .update(readFileSync(join(PROJECT, 'package-lock.json')))
  .digest('hex');
const file = join(folder, `github-language-${version}.cjs`);
if (!existsSync(file)) {
  const { buildSync } = await import('esbuild');
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: PROJECT },
    bundle: true,
    platform: 'node',
    write: false,
    logLevel: 'error',
  });
  mkdirSync(folder, { recursive: true });
  // Renamed into place, because test workers get here at the same time.
  writeFileSync(`${file}.${process.pid}`, outputFiles[0].contents);
  renameSync(`${file}.${process.pid}`, file);
}

type Language = Pick<typeof import('@actions/expressions'), 'Evaluator' | 'Lexer' | 'Parser' | 'data'> &
  typeof import('@actions/expressions/result') &
  Pick<
    typeof import('@actions/workflow-parser'),
    'parseWorkflow' | 'NoOperationTraceWriter' | 'isMapping' | 'isSequence'
  > &
  typeof import('@actions/workflow-parser/actions/action-parser') &
  typeof import('@actions/workflow-parser/model/converter/if-condition') &
  typeof import('@actions/workflow-parser/workflows/workflow-schema');

export const language = createRequire(import.meta.url)(file) as Language;

// The published schema predates `cache-mode`, which GitHub accepts. This is the only key that is added.
for (const name of ['workflow-root', 'workflow-root-strict', 'job-factory']) {
  const definition = language.getWorkflowSchema().definitions[name] as MappingDefinition;
  definition.properties['cache-mode'] = { type: 'non-empty-string', required: false, description: undefined };
}
