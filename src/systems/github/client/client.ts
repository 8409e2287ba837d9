import { setTimeout as sleep } from 'node:timers/promises';
import { getOctokit } from '@actions/github';
import { withCustomRequest } from '@octokit/graphql';
import { z } from 'zod';
import type { Connection } from './connection.js';
import { absentIfHalted, classify, dataDespiteHiddenLinks, explain, type Failure } from './failure.js';

type Parameters = Record<string, unknown>;

export interface Call<T> {
  /** Such as `POST /issues`. The path is relative to the repository. */
  route: string;
  parameters?: Parameters;
  needs: string;
  answer: z.ZodType<T>;
}

export interface Write<T> extends Call<T> {
  /**
   * What to do when the write may have landed although no answer says so: look for it with this function before
   * sending it again or giving up, or just `repeat` a write that does no harm twice.
   */
  ifLost: (() => Promise<T | undefined>) | 'repeat';
}

const MAX_TRIES = 4;
/** Longer waits are left to the sweep, so that no job sits idle. */
const MAX_WAIT_SECONDS = 120;
const REQUEST_TIMEOUT_MS = 60_000;
const PAGE_SIZE = 100;

export const ignored = z.unknown();

/** The one place that sends requests to GitHub: it paces writes, retries safely and explains refusals. */
export class GitHub {
  readonly owner: string;
  readonly repo: string;
  /** How many writes this client has been asked for. */
  writes = 0;
  private readonly octokit;
  private lastWrite: Promise<unknown> = Promise.resolve();
  private nextWriteAt = 0;
  private clockOffset = 0;

  constructor(readonly connection: Connection) {
    [this.owner = '', this.repo = ''] = connection.repository.split('/');
    this.octokit = getOctokit(connection.token, { baseUrl: connection.apiUrl, userAgent: 'epicline' });
    this.octokit.hook.before('request', (options) => {
      options.headers['x-github-api-version'] = '2022-11-28';
      options.request = { ...options.request, signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS) };
    });
    this.octokit.hook.after('request', ({ headers, status, data }) => {
      if (headers.date) this.clockOffset = Date.parse(headers.date) - Date.now();
      // Octokit gives what it got as text when the connection breaks in the middle of an answer.
      if (
        status !== 204 &&
        typeof data === 'string' &&
        headers['content-type']?.startsWith('application/json')
      )
        throw Object.assign(new Error('the answer broke off'), { status: 502 });
    });
  }

  /** GitHub's time, by its latest answer. */
  now(): string {
    return new Date(Date.now() + this.clockOffset).toISOString();
  }

  private async retrying<T>(
    name: string,
    needs: string,
    send: () => Promise<T>,
    find?: () => Promise<T | undefined>,
  ) {
    let wasLost = false;
    for (let tries = 1; ; tries++) {
      let failure: Failure;
      try {
        return await send();
      } catch (error) {
        failure = classify(error);
      }
      const lookForWrite = async () => {
        await sleep(this.connection.writeInterval * 2 ** tries);
        return find?.();
      };

      let landed: T | undefined;
      if (failure.kind === 'unsure') {
        wasLost = true;
        landed = await lookForWrite();
      } else if (failure.kind === 'refused' && find && (wasLost || failure.status === 422)) {
        // GitHub keeps some writes that it answers with 422, and refuses the repeat of one that it has kept.
        landed = await lookForWrite().catch(absentIfHalted);
      }
      if (landed !== undefined) return landed;

      const waitSeconds = failure.kind === 'throttled' ? failure.waitSeconds : 0;
      if (failure.kind === 'refused' || waitSeconds > MAX_WAIT_SECONDS || tries === MAX_TRIES)
        throw explain(failure, name, needs);
      await sleep(waitSeconds * 1000);
    }
  }

  private async request({ route, parameters }: Call<unknown>) {
    const fullRoute = route.replace(' ', ' /repos/{owner}/{repo}');
    const all = { owner: this.owner, repo: this.repo, ...parameters };
    const issue = parameters?.issue_number;
    if (typeof issue !== 'number') return this.octokit.request(fullRoute, all);

    // Following the redirect of a transferred issue would read or change an issue of another repository.
    const response = await this.octokit.request(fullRoute, { ...all, request: { redirect: 'manual' } });
    if (response.status < 300) return response;
    const afterRename = new RegExp(`/repositories/\\d+/issues/${issue}\\b`);
    if (afterRename.test(response.headers.location ?? '')) return this.octokit.request(fullRoute, all);
    throw Object.assign(new Error('This issue was transferred'), { status: 410 });
  }

  private async send<T>(call: Call<T>): Promise<T> {
    return call.answer.parse((await this.request(call)).data);
  }

  read<T>(call: Call<T>): Promise<T> {
    return this.retrying(call.route, call.needs, () => this.send(call));
  }

  /** `answer` turns one page into its items. */
  async readPages<T>(call: Call<T[]>, maxPages = Infinity): Promise<T[]> {
    const items: T[] = [];
    for (let page = 1; page <= maxPages; page++) {
      const parameters = { ...call.parameters, per_page: PAGE_SIZE, page };
      const response = await this.retrying(call.route, call.needs, () =>
        this.request({ ...call, parameters }),
      );
      const more = call.answer.parse(response.data);
      items.push(...more);
      // A short page need not be the last, since GitHub filters some lists after it has cut them.
      const hasNext = response.headers.link?.includes('rel="next"') ?? more.length === PAGE_SIZE;
      if (!hasNext) break;
    }
    return items;
  }

  /** Writes go out one at a time with a pause between them, as GitHub asks. */
  private paced<T>(
    name: string,
    { needs, ifLost }: Pick<Write<T>, 'needs' | 'ifLost'>,
    send: () => Promise<T>,
  ) {
    this.writes++;
    const result = this.lastWrite.then(async () => {
      await sleep(Math.max(0, this.nextWriteAt - Date.now()));
      try {
        return await this.retrying(name, needs, send, ifLost === 'repeat' ? undefined : ifLost);
      } finally {
        this.nextWriteAt = Date.now() + this.connection.writeInterval;
      }
    });
    this.lastWrite = result.catch(() => undefined);
    return result;
  }

  write<T>(call: Write<T>): Promise<T> {
    return this.paced(call.route, call, () => this.send(call));
  }

  private async sendGraphql<T>(query: string, variables: Parameters, answer: z.ZodType<T>): Promise<T> {
    const graphql = withCustomRequest(this.octokit.request).defaults({ url: this.connection.graphqlUrl });
    return answer.parse(await graphql(query, variables).catch(dataDespiteHiddenLinks));
  }

  query<T>(query: string, variables: Parameters, answer: z.ZodType<T>, needs = 'issues: read'): Promise<T> {
    return this.retrying('GraphQL', needs, () => this.sendGraphql(query, variables, answer));
  }

  mutate<T>(mutation: string, call: Omit<Write<T>, 'route'>): Promise<T> {
    return this.paced('GraphQL', call, () => this.sendGraphql(mutation, call.parameters ?? {}, call.answer));
  }

  /** Runs a query that takes `$owner` and `$repo`, and gives its `repository` field. */
  async queryRepository<T>(
    query: string,
    variables: Parameters,
    answer: z.ZodType<T>,
    needs?: string,
  ): Promise<T> {
    const all = { owner: this.owner, repo: this.repo, ...variables };
    return (await this.query(query, all, z.object({ repository: answer }), needs)).repository;
  }
}
