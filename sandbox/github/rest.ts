import type { Answer, Headers, MatchedRoute, RestCall } from './call.js';
import { HttpError } from './errors.js';
import type { Hub } from './hub.js';
import { refuseIfGone } from './issues.js';
import actions from './routes/actions.js';
import comments from './routes/comments.js';
import dependencies from './routes/dependencies.js';
import issues from './routes/issues.js';
import pulls from './routes/pulls.js';
import repository from './routes/repository.js';
import reviews from './routes/reviews.js';
import settings from './routes/settings.js';
import workflows from './routes/workflows.js';

const ROUTES = [
  ...comments,
  ...issues,
  ...pulls,
  ...reviews,
  ...repository,
  ...settings,
  ...dependencies,
  ...actions,
  ...workflows,
].map(([name, need, handle, status = 200]) => {
  const [method, path] = name.split(' ');
  const template = `/repos/{owner}/{repo}${path}`;
  return {
    name,
    method,
    template,
    need,
    handle,
    status,
    pattern: new RegExp(`^${template.replace(/\{(\w+)\}/g, '(?<$1>[^/]+)')}$`),
  };
});

export function findRoute(method: string, path: string): MatchedRoute | undefined {
  const route = ROUTES.find((each) => each.method === method && each.pattern.test(path));
  const params = Object.entries(route?.pattern.exec(path)?.groups ?? {}).map(
    ([name, value]) => [name, decodeURIComponent(value)] as const,
  );
  return route && { ...route, params: Object.fromEntries(params) };
}

export function answerRest(hub: Hub, { caller, route, url, body }: RestCall) {
  const { params } = route;
  if (`${params.owner}/${params.repo}`.toLowerCase() !== hub.fullName) throw new HttpError(404, 'Not Found');
  caller.require(route.need);
  if (params.issue_number) refuseIfGone(hub, params.issue_number, route.name.endsWith('{issue_number}'));

  const query = Object.fromEntries(url.searchParams);
  const headers: Headers = {};
  const page = <Item>(items: Item[]) => {
    const [number, size] = [Number(query.page ?? 1), Math.min(100, Number(query.per_page ?? 30))];
    const next = new URL(url);
    next.searchParams.set('page', String(number + 1));
    if (items.length > number * size) headers.link = `<${next.href}>; rel="next"`;
    return items.slice((number - 1) * size, number * size);
  };
  const answer = route.handle({ hub, caller, params, query, body: (body ?? {}) as never, page });
  if (answer instanceof URL) return redirectTo(answer);
  // A dispatch has a body only if it is asked for one.
  const status = route.status === 204 && answer !== undefined ? 200 : route.status;
  return { status, body: answer, headers };
}

export function redirectTo({ href }: URL): Answer {
  return { status: 302, headers: { location: href } };
}
