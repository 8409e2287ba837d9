// The upstream's answer, in the form in which the broker reads it and passes it on.
import { pipeline, type Readable, type Transform } from 'node:stream';
import { text } from 'node:stream/consumers';
import { createBrotliDecompress, createUnzip } from 'node:zlib';
import type { Dispatcher } from 'undici';
import { parseJson } from '../../../base/text/json.js';
import { mask } from '../../child-process/environment.js';
import { headersForAgent } from './headers.js';

export interface Answer {
  status: number;
  headers: Record<string, string>;
  body: Readable;
}

const DECODERS: Record<string, () => Transform> = {
  gzip: createUnzip,
  deflate: createUnzip,
  br: createBrotliDecompress,
};

/** Some gateways compress although they are asked not to. Such an answer could be neither metered nor masked. */
export function unpacked({ statusCode: status, headers, body }: Dispatcher.ResponseData): Answer {
  const { 'content-encoding': encoding, ...others } = headers;
  const decoder = DECODERS[String(encoding).toLowerCase()];
  if (!decoder) return { status, headers: headersForAgent(headers), body };
  // Whoever reads the body meets the error.
  return { status, headers: headersForAgent(others), body: pipeline(body, decoder(), () => undefined) };
}

/** Some gateways repeat the key that they refuse. JSON is written anew, since its escapes would hide the key. */
export async function maskedText({ body }: Answer): Promise<string> {
  const said = await text(body);
  const json = parseJson(said);
  return mask(json === undefined ? said : JSON.stringify(json));
}
