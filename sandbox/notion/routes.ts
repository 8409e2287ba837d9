import type { z } from 'zod';
import { REQUESTS } from './requests.js';
import { validate, type Workspace } from './workspace.js';

function listOf(items: { id: string }[], cursor?: string) {
  const start = cursor ? items.findIndex(({ id }) => id === cursor) : 0;
  validate(start >= 0, 'The start_cursor provided is invalid.');
  const next = items[start + 100];
  return {
    object: 'list',
    results: items.slice(start, start + 100),
    has_more: Boolean(next),
    next_cursor: next?.id ?? null,
  };
}

interface Asked<Body> {
  id: string;
  query: Record<string, string>;
  body: Body;
}

interface NotionRoute {
  body?: z.ZodType;
  run(space: Workspace, asked: Asked<unknown>): unknown;
}

/** A route that takes a body of this shape. */
function taking<Body>(
  body: z.ZodType<Body>,
  run: (space: Workspace, asked: Asked<Body>) => unknown,
): NotionRoute {
  return { body, run };
}

export const ROUTES: Record<string, NotionRoute | undefined> = {
  'GET /blocks/:id/children': {
    run: (space, { id, query }) =>
      listOf(space.childrenOf(space.find(id, 'block', 'page')), query.start_cursor),
  },
  'PATCH /blocks/:id/children': taking(REQUESTS.children, (space, { id, body }) =>
    listOf(space.addBlocks(space.find(id, 'block', 'page'), body.children, body.position?.type === 'start')),
  ),
  'PATCH /blocks/:id': taking(REQUESTS.block, (space, { id, body }) => space.changeBlock(id, body)),
  'POST /databases': taking(REQUESTS.database, (space, { body }) => space.addDatabase(body)),
  'GET /databases/:id': { run: (space, { id }) => space.find(id, 'database') },
  'GET /data_sources/:id': { run: (space, { id }) => space.find(id, 'data_source') },
  'PATCH /data_sources/:id': taking(REQUESTS.columns, (space, { id, body }) => {
    const source = space.find(id, 'data_source');
    space.setColumns(source, body.properties);
    return source;
  }),
  'POST /data_sources/:id/query': taking(REQUESTS.query, (space, { id, body }) => {
    const rows = space.rowsOf(space.find(id, 'data_source'));
    return listOf(body.sorts ? rows : rows.reverse(), body.start_cursor);
  }),
  'GET /views': {
    run(space, { query }) {
      const { id } = space.find(query.database_id, 'database');
      const views = space.all('view').filter(({ parent }) => parent?.database_id === id);
      return listOf(
        views.map((view) => ({ object: 'view', id: view.id })),
        query.start_cursor,
      );
    },
  },
  'GET /views/:id': { run: (space, { id }) => space.find(id, 'view') },
  'POST /views': taking(REQUESTS.view, (space, { body: { database_id, ...view } }) => {
    const { properties } = space.find(view.data_source_id, 'data_source');
    const grouping = Object.values(properties).find(
      ({ id }) => id === view.configuration.group_by.property_id,
    );
    validate(grouping?.type === 'status', 'The board is not grouped by a status property.');
    validate(!view.filter || properties[view.filter.property]?.type === 'select', 'The filter does not fit.');
    return space.add('view', { ...view, parent: { database_id: space.find(database_id, 'database').id } });
  }),
  'POST /pages': taking(REQUESTS.page, (space, { body: { parent, properties, children } }) => {
    space.checkValues(space.find(parent.data_source_id, 'data_source'), properties);
    const page = space.add('page', { parent, properties: {} });
    space.addBlocks(page, children);
    return space.setValues(page, properties);
  }),
  'PATCH /pages/:id': taking(REQUESTS.values, (space, { id, body }) =>
    space.setValues(space.find(id, 'page'), body.properties),
  ),
};
