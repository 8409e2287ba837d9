// Anthropic's Messages API, which Claude Code speaks.
export const anthropic = {
  route: /^\/v1\/messages(\?|$)/,

  read: ({ model, messages, tools = [] }, { headers }) => ({
    key: headers['x-api-key'] ?? headers.authorization?.replace('Bearer ', ''),
    model,
    texts: [messages[0].content].flat().map((block) => block.text ?? block),
    tools: tools.map(({ name }) => name),
    step: messages.filter(({ role }) => role === 'assistant').length,
  }),

  shell: (command) => ({ name: 'Bash', input: { command } }),

  events({ call, text }, { id, model }, tokens) {
    const usage = { input_tokens: tokens.input, output_tokens: 1 };
    const message = { id, type: 'message', role: 'assistant', model, content: [], usage };
    const [content_block, delta] = call
      ? [
          { type: 'tool_use', id: `toolu_${id}`, name: call.name, input: {} },
          { type: 'input_json_delta', partial_json: JSON.stringify(call.input) },
        ]
      : [
          { type: 'text', text: '' },
          { type: 'text_delta', text },
        ];
    return [
      { type: 'message_start', message },
      { type: 'content_block_start', index: 0, content_block },
      { type: 'content_block_delta', index: 0, delta },
      { type: 'content_block_stop', index: 0 },
      {
        type: 'message_delta',
        delta: { stop_reason: call ? 'tool_use' : 'end_turn' },
        usage: { output_tokens: tokens.output },
      },
      { type: 'message_stop' },
    ];
  },
};
