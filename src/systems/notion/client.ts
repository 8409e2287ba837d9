import { setTimeout as sleep } from 'node:timers/promises';
import { Client, isHTTPResponseError, RequestTimeoutError } from '@notionhq/client';
import { HaltError } from '../../domain/halt.js';

export interface NotionConnection {
  token: string;
  apiUrl: string;
  /** The pause between two requests, in milliseconds. */
  interval: number;
  /** The first write throws `WouldWrite`, and is not sent. */
  readOnly?: boolean;
}

const VERSION = '2026-03-11';
const MAX_TRIES = 4;
const REQUEST_TIMEOUT_MS = 60_000;

class NoAnswer extends Error {}
export class WouldWrite extends Error {}

/** Whether the request may have been carried out, or may be if it is sent again. */
function isUnsure(error: unknown): error is Error {
  if (isHTTPResponseError(error)) return error.status >= 500 || error.status === 409;
  return error instanceof NoAnswer || RequestTimeoutError.isRequestTimeoutError(error);
}

const MENDS: Record<number, string> = {
  401: "Give the integration's present secret as `notion-token` or NOTION_TOKEN.",
  403: "Let the integration read, update and insert content, and check the workspace's limit on blocks.",
  404: "Check the page's link, and add the integration to the page under Connections.",
};

function explain(error: unknown): unknown {
  const again = 'Run the step again later. It goes on where it stopped.';
  if (isUnsure(error))
    return new HaltError('notion-unavailable', `Notion does not answer (${error.message}).`, again);
  if (!isHTTPResponseError(error)) return error;
  if (error.status === 429) return new HaltError('rate-limited', "Notion's rate limit is used up.", again);
  return new HaltError(
    'notion-refused',
    `Notion refused a request with ${error.status} (${error.message}).`,
    MENDS[error.status] ?? 'Mend what Notion names, and run the step again. It goes on where it stopped.',
  );
}

/**
 * Runs `reconcile` with a paced client. After a lost answer it starts over, as the run after a kill would, so it
 * must look before it writes. The client itself repeats only reads and requests that Notion put off.
 */
export async function withNotion<T>(
  { token, apiUrl, interval, readOnly }: NotionConnection,
  reconcile: (notion: Client) => Promise<T>,
): Promise<T> {
  let nextAt = 0;
  let failures = 0;
  const notion = new Client({
    auth: token,
    baseUrl: apiUrl,
    notionVersion: VERSION,
    timeoutMs: 2 * REQUEST_TIMEOUT_MS,
    retry: { maxRetries: 5, initialRetryDelayMs: 3 * interval },
    // It would print Notion's words unescaped, and among the result on standard output.
    logger: () => undefined,
    fetch: async (url, { method, headers, body } = {}) => {
      const isWrite = method !== 'GET' && !url.includes('/query');
      if (isWrite && readOnly) throw new WouldWrite();
      await sleep(Math.max(0, nextAt - Date.now()));
      nextAt = Date.now() + interval;
      try {
        const signal = AbortSignal.timeout(REQUEST_TIMEOUT_MS);
        const answer = await fetch(url, { method, headers, body, signal });
        const text = await answer.text();
        // A write that went through is progress, so a long export may lose many answers.
        if (answer.ok && isWrite) failures = 0;
        return {
          ok: answer.ok,
          status: answer.status,
          headers: answer.headers,
          text: () => Promise.resolve(text),
        };
      } catch (error) {
        throw new NoAnswer(String((error instanceof Error && error.cause) || error));
      }
    },
  });
  for (;;) {
    try {
      return await reconcile(notion);
    } catch (error) {
      if (!isUnsure(error) || ++failures === MAX_TRIES) throw explain(error);
      // Gives a write that is still under way the time to show.
      await sleep(6 * interval * 2 ** failures);
    }
  }
}
