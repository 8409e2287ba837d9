// Files that people have dropped into an issue. Nothing is fetched from any other address, and no token is sent.
import { defaults } from '@actions/github/lib/utils';
import { z } from 'zod';
import type { GitHub } from '../client/client.js';
import type { Connection } from '../client/connection.js';
import { absentIfForbidden, absentIfNotFound } from '../client/failure.js';

/** Where github.com keeps attachments, and redirects to. */
const STORES = [
  'https://user-images.githubusercontent.com',
  'https://private-user-images.githubusercontent.com',
  'https://github-production-user-asset-6210df.s3.amazonaws.com',
];
const ATTACHMENT_PATH = /^\/(?:user-attachments\/assets|[\w.-]+\/[\w.-]+\/assets\/\d+)\/[\w.-]+$/;
const MAX_REDIRECTS = 3;
const TIMEOUT_MS = 30_000;

export function isAttachment({ serverUrl }: Connection, address: string): boolean {
  const url = URL.parse(address);
  if (!url || url.username) return false;
  if (url.origin === new URL(serverUrl).origin) return ATTACHMENT_PATH.test(url.pathname);
  return serverUrl === 'https://github.com' && STORES.includes(url.origin);
}

async function readAtMost(body: AsyncIterable<Uint8Array>, maxBytes: number): Promise<Buffer | undefined> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body) {
    size += chunk.length;
    if (size > maxBytes) return undefined;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Gives nothing if the address, or one that it redirects to, is not GitHub's, or the file is missing or too large. */
export async function fetchAttachment(connection: Connection, address: string, maxBytes: number) {
  // It honours the proxy settings, as the API's client does.
  const send = defaults.request?.fetch as typeof fetch;
  const signal = AbortSignal.timeout(TIMEOUT_MS);
  let url = address;
  for (let redirects = 0; redirects <= MAX_REDIRECTS && isAttachment(connection, url); redirects++) {
    const { ok, body, headers } = await send(url, { redirect: 'manual', signal });
    if (ok && body) return readAtMost(body, maxBytes);
    await body?.cancel();
    const location = headers.get('location');
    if (!location) break;
    url = new URL(location, url).href;
  }
  return undefined;
}

/** In a private repository, an attachment opens only at the signed address that its rendered issue gives it. */
export async function signedAddresses(github: GitHub, number: number): Promise<string[]> {
  const query = `query ($owner: String!, $repo: String!, $number: Int!) {
    repository(owner: $owner, name: $repo) {
      issue(number: $number) { bodyHTML comments(last: 100) { nodes { bodyHTML } } }
    }
  }`;
  const rendered = z.object({ bodyHTML: z.string() });
  const answer = z.object({ issue: rendered.extend({ comments: z.object({ nodes: z.array(rendered) }) }) });
  const found = await github
    .queryRepository(query, { number }, answer)
    .catch(absentIfNotFound)
    .catch(absentIfForbidden);
  const html = found ? [found.issue, ...found.issue.comments.nodes].map(({ bodyHTML }) => bodyHTML) : [];
  return [...html.join().matchAll(/ src="([^"]+)"/g)].map(([, url = '']) => url.replaceAll('&amp;', '&'));
}
