// Google's Gemini API.
export const gemini = {
  route: /^\/v1beta\/models\/[^:]+:streamGenerateContent/,

  read: ({ contents, tools = [] }, { headers, url }) => ({
    key: headers['x-goog-api-key'],
    model: /models\/([^:]+)/.exec(url)[1],
    texts: contents
      .filter(({ role }) => role === 'user')
      .flatMap(({ parts }) => parts.flatMap(({ text }) => text ?? [])),
    tools: tools.flatMap(({ functionDeclarations = [] }) => functionDeclarations.map(({ name }) => name)),
    step: contents.filter(({ role }) => role === 'model').length,
  }),

  shell: (command) => ({ name: 'run_shell_command', input: { command } }),

  events({ call, text }, _request, tokens) {
    const part = call ? { functionCall: { name: call.name, args: call.input } } : { text };
    const usageMetadata = {
      promptTokenCount: tokens.input,
      candidatesTokenCount: tokens.output,
      totalTokenCount: tokens.input + tokens.output,
    };
    return [
      { candidates: [{ content: { role: 'model', parts: [part] }, finishReason: 'STOP' }], usageMetadata },
    ];
  },
};
