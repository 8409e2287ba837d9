// OpenAI's Chat Completions API, which Copilot CLI and opencode speak to a gateway.
export const completions = {
  route: /^\/v1\/chat\/completions$/,

  read: ({ model, messages, tools = [] }, { headers }) => ({
    key: headers.authorization?.replace('Bearer ', ''),
    model,
    texts: messages
      .filter(({ role }) => role === 'user')
      .flatMap(({ content }) => [content].flat().map((part) => part.text ?? part)),
    tools: tools.map((tool) => tool.function?.name),
    step: messages.filter(({ role }) => role === 'assistant').length,
  }),

  shell: (command) => ({ name: 'bash', input: { command, description: 'Run a command' } }),

  events({ call, text }, { id, model }, tokens) {
    const chunk = (choice) => ({
      id,
      model,
      object: 'chat.completion.chunk',
      created: 1,
      choices: [{ index: 0, ...choice }],
    });
    const called = call && { name: call.name, arguments: JSON.stringify(call.input) };
    const said = call
      ? { tool_calls: [{ index: 0, id: `call_${id}`, type: 'function', function: called }] }
      : { content: text };
    const usage = {
      prompt_tokens: tokens.input,
      completion_tokens: tokens.output,
      total_tokens: tokens.input + tokens.output,
    };
    return [
      chunk({ delta: { role: 'assistant', ...said } }),
      { ...chunk({ delta: {}, finish_reason: call ? 'tool_calls' : 'stop' }), usage },
      '[DONE]',
    ];
  },
};
