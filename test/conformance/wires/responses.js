// OpenAI's Responses API, which Codex speaks.

/** Strict mode refuses a schema in which a field is optional, has a default or could be added. */
function requireStrict(schema) {
  if (typeof schema !== 'object' || schema === null) return;
  const { properties, required = [], items, anyOf = [] } = schema;
  if ('default' in schema || 'oneOf' in schema)
    throw new Error('Invalid schema: a keyword is not permitted.');
  if (schema.type === 'object' && schema.additionalProperties !== false)
    throw new Error('Invalid schema: additionalProperties must be false.');
  if (Object.keys(properties ?? {}).some((name) => !required.includes(name)))
    throw new Error('Invalid schema: every property must be required.');
  [...Object.values(properties ?? {}), items, ...anyOf].forEach(requireStrict);
}

export const responses = {
  route: /^\/v1\/responses$/,

  read({ model, input, tools = [], text }, { headers }) {
    if (text?.format?.strict) requireStrict(text.format.schema);
    return {
      key: headers.authorization?.replace('Bearer ', ''),
      model,
      texts: input
        .filter(({ role }) => role === 'user')
        .flatMap(({ content }) => content.map((part) => part.text)),
      tools: tools.map(({ name }) => name),
      step: input.filter(({ type }) => type?.endsWith('_call')).length,
    };
  },

  shell: (cmd) => ({ name: 'exec_command', input: { cmd, login: false } }),

  events({ call, text }, { id }, tokens) {
    const freeForm = typeof call?.input === 'string';
    const item = call
      ? {
          call_id: `call_${id}`,
          name: call.name,
          ...(freeForm
            ? { type: 'custom_tool_call', input: call.input }
            : { type: 'function_call', arguments: JSON.stringify(call.input) }),
        }
      : { type: 'message', role: 'assistant', content: [{ type: 'output_text', text }] };
    const usage = {
      input_tokens: tokens.input,
      output_tokens: tokens.output,
      total_tokens: tokens.input + tokens.output,
    };
    return [
      { type: 'response.created', response: { id } },
      { type: 'response.output_item.done', item },
      { type: 'response.completed', response: { id, usage } },
    ];
  },
};
