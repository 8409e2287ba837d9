// The requests that the broker passes on. A key can do much more, such as store files or start batches.
import { z } from 'zod';

export interface Route {
  /** Below the base URL. The group `model` names the model where the body does not. */
  path: RegExp;
  /** The form of the answer's usage, as the price list names it. Absent for a request that costs nothing. */
  usage?: { provider: string; flavour: string };
}

const ANTHROPIC = { provider: 'anthropic', flavour: 'default' };

const ROUTES: Route[] = [
  { path: /^(\/v1)?\/messages$/, usage: ANTHROPIC },
  { path: /^\/model\/(?<model>[^/]+)\/invoke(-with-response-stream)?$/, usage: ANTHROPIC },
  { path: /^\/responses(\/compact)?$/, usage: { provider: 'openai', flavour: 'responses' } },
  { path: /^\/chat\/completions$/, usage: { provider: 'openai', flavour: 'chat' } },
  {
    path: /^(\/v1(beta)?)?\/models\/(?<model>[^:]+):(streamG|g)enerateContent$/,
    usage: { provider: 'google', flavour: 'default' },
  },
  { path: /^(\/v1)?\/messages\/count_tokens$/ },
  { path: /^\/model\/[^/]+\/count-tokens$/ },
  { path: /^(\/v1(beta)?)?\/models\/[^:]+:countTokens$/ },
];

export function routeOf(method: string | undefined, path: string): Route | undefined {
  return method === 'POST' ? ROUTES.find((route) => route.path.test(path)) : undefined;
}

const fields = z.record(z.string(), z.unknown());

export const requestSchema = z.looseObject({
  model: z.string().optional(),
  tools: z.array(fields).nullish(),
});

/** Each matches a tool's type, a field of a tool or a field of the request. Google writes them in two ways. */
const HOSTED = [
  /web_?(search|fetch)|^google_?(search|maps)|^url_?context|^x_search/i,
  /^(file_?search|retrieval|code_?(execution|interpreter)|image_generation|container|mcp)/i,
  /^(background|plugins)$/,
];

/**
 * Names what a request asks the vendor to do on its own servers. That would reach any host in spite of the walls,
 * or go on where the broker cannot meter it.
 */
export function hostedFeatureIn(request: z.infer<typeof requestSchema>): string | undefined {
  const tools = (request.tools ?? []).flatMap((tool) => [
    String(tool.type),
    // OpenAI's shell runs where this says.
    String(fields.safeParse(tool.environment).data?.type),
    ...Object.keys(tool),
  ]);
  const options = Object.keys(request).filter((name) => request[name]);
  return [...tools, ...options].find((name) => HOSTED.some((pattern) => pattern.test(name)));
}
