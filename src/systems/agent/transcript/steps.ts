// What an agent does, read from the events that each CLI prints as it works.
import { z } from 'zod';
import { parseJson } from '../../../base/text/json.js';

export type Step =
  /** `isPiece`: more of the same text may follow. */
  | { kind: 'text'; text: string; isPiece?: boolean }
  | { kind: 'tool'; name: string; text: string }
  | { kind: 'result'; text: string };

const says = (text: string): Step => ({ kind: 'text', text });

const textBlocks = z.array(z.object({ text: z.string() }));

/** A tool's input or result. Each field gets its own line, since JSON would fold a whole file into one. */
function readable(value: unknown): string {
  if (typeof value !== 'object' || value === null)
    return typeof value === 'string' ? value : (JSON.stringify(value) ?? '');
  const blocks = textBlocks.safeParse(value).data;
  if (blocks) return blocks.map(({ text }) => text).join('\n');
  return Object.entries(value)
    .map(([name, field]) => `${name}: ${readable(field)}`)
    .join('\n');
}

const calls = (name: string, input: unknown): Step => ({ kind: 'tool', name, text: readable(input) });
const gets = (output: unknown): Step => ({ kind: 'result', text: readable(output) });

const event = <Shape extends z.ZodRawShape>(type: string, shape: Shape) =>
  z.object({ type: z.literal(type), ...shape });
const anything = z.unknown().optional();

const claudeBlock = z.union([
  event('text', { text: z.string() }).transform(({ text }) => [says(text)]),
  event('tool_use', { name: z.string(), input: anything }).transform(({ name, input }) => [
    calls(name, input),
  ]),
  event('tool_result', { content: anything }).transform(({ content }) => [gets(content)]),
  z.unknown().transform((): Step[] => []),
]);
const claude = z
  .object({ message: z.object({ content: z.array(claudeBlock) }) })
  .transform(({ message }) => message.content.flat());

const codexItem = z.union([
  event('agent_message', { text: z.string() }).transform(({ text }) => [says(text)]),
  event('file_change', { changes: anything }).transform(({ changes }) => [calls('apply_patch', changes)]),
  event('command_execution', { aggregated_output: anything }).transform((item) => [
    gets(item.aggregated_output),
  ]),
]);
const codex = z.union([
  event('item.started', { item: z.object({ command: z.string() }) }).transform(({ item }) => [
    calls('shell', item.command),
  ]),
  event('item.completed', { item: codexItem }).transform(({ item }) => item),
]);

const gemini = z.union([
  event('message', { role: z.literal('assistant'), content: z.string() }).transform(({ content }): Step[] => [
    { kind: 'text', text: content, isPiece: true },
  ]),
  event('tool_use', { tool_name: z.string(), parameters: anything }).transform((use) => [
    calls(use.tool_name, use.parameters),
  ]),
  event('tool_result', { output: anything, error: anything }).transform(({ output, error }) => [
    gets(output ?? error),
  ]),
]);

const copilot = z.union([
  event('assistant.message', { data: z.object({ content: z.string() }) }).transform(({ data }) => [
    says(data.content),
  ]),
  event('tool.execution_start', { data: z.object({ toolName: z.string(), arguments: anything }) }).transform(
    ({ data }) => [calls(data.toolName, data.arguments)],
  ),
  event('tool.execution_complete', {
    data: z.object({ result: z.object({ content: anything }).optional(), error: anything }),
  }).transform(({ data }) => [gets(data.result?.content ?? data.error)]),
]);

const opencodeState = z.object({ input: anything, output: anything, error: anything });
const opencode = z.union([
  event('text', { part: z.object({ text: z.string() }) }).transform(({ part }) => [says(part.text)]),
  event('tool_use', { part: z.object({ tool: z.string(), state: opencodeState }) }).transform(
    ({ part: { tool, state } }) => [calls(tool, state.input), gets(state.output ?? state.error)],
  ),
]);

const anyEvent = z.union([claude, codex, gemini, copilot, opencode]);

export function stepsIn(line: string): Step[] {
  return anyEvent.safeParse(parseJson(line)).data ?? [];
}
