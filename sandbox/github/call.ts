// One request to the simulated GitHub, and the shape of the REST routes that answer it.
import type { IncomingHttpHeaders } from 'node:http';
import type { Caller } from './accounts.js';
import type { Hub } from './hub.js';

export type Headers = Record<string, string>;

export interface Answer {
  status: number;
  headers?: Headers;
  body?: unknown;
}

/** `params` are the parts of the route's path. `page` cuts a list to the page that was asked for. */
export interface Request<Body = unknown> {
  hub: Hub;
  caller: Caller;
  params: Record<string, string>;
  query: Record<string, string | undefined>;
  body: Body;
  page: <Item>(items: Item[]) => Item[];
}

/** Each handler says for itself which body it takes. The status is 200 unless given. */
export type Route = [
  name: string,
  permission: string,
  handle: (request: Request<never>) => unknown,
  status?: number,
];

export interface MatchedRoute {
  name: string;
  template: string;
  need: string;
  handle: Route[2];
  status: number;
  params: Record<string, string>;
}

interface AnyCall {
  caller: Caller;
  name: string;
  method: string;
  url: URL;
  headers: IncomingHttpHeaders;
  write: boolean;
  /** Set once it has been answered. */
  status?: number;
  answer?: unknown;
}

export interface GitCall extends AnyCall {
  kind: 'git';
  raw: Buffer;
}

export interface GraphqlCall extends AnyCall {
  kind: 'graphql';
  body?: { query?: string; variables?: Record<string, unknown> };
  points?: number;
}

export interface RestCall extends AnyCall {
  kind: 'rest';
  route: MatchedRoute;
  body?: object;
}

export type Call = GitCall | GraphqlCall | RestCall;
