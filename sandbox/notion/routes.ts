import { REQUESTS } from './requests.js';
import { validate } from './workspace.js';

function listOf(items, cursor) {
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

/** Each has the shape of its body, if it takes one, and what it does. */
export const ROUTES = {
  'GET /blocks/:id/children': {
    run: (space, { id, query }) =>
      listOf(space.childrenOf(space.find(id, 'block', 'page')), query.start_cursor),
  },
  'PATCH /blocks/:id/children': {
    body: REQUESTS.children,
    run: (space, { id, body }) =>
      listOf(
        space.addBlocks(space.find(id, 'block', 'page'), body.children, body.position?.type === 'start'),
      ),
  },
  'PATCH /blocks/:id': {
    body: REQUESTS.trash,
    run: (space, { id, body }) => Object.assign(space.find(id, 'block'), body),
  },
  'POST /databases': { body: REQUESTS.database, run: (space, { body }) => space.addDatabase(body) },
  'GET /databases/:id': { run: (space, { id }) => space.find(id, 'database') },
  'GET /data_sources/:id': { run: (space, { id }) => space.find(id, 'data_source') },
  'PATCH /data_sources/:id': {
    body: REQUESTS.columns,
    run(space, { id, body }) {
      const source = space.find(id, 'data_source');
      space.setColumns(source, body.properties);
      return source;
    },
  },
  'POST /data_sources/:id/query': {
    body: REQUESTS.query,
    run(space, { id, body }) {
      const rows = space.rowsOf(space.find(id, 'data_source'));
      return listOf(body.sorts ? rows : rows.reverse(), body.start_cursor);
    },
  },
  'GET /views': {
    run(space, { query }) {
      const { id } = space.find(query.database_id, 'database');
      const views = space.all('view').filter(({ parent }) => parent.database_id === id);
      return listOf(
        views.map((view) => ({ object: 'view', id: view.id })),
        query.start_cursor,
      );
    },
  },
  'GET /views/:id': { run: (space, { id }) => space.find(id, 'view') },
  'POST /views': {
    body: REQUESTS.view,
    run(space, { body: { database_id, ...view } }) {
      const { properties } = space.find(view.data_source_id, 'data_source');
      const grouping = Object.values(properties).find(
        ({ id }) => id === view.configuration.group_by.property_id,
      );
      validate(grouping?.type === 'status', 'The board is not grouped by a status property.');
      validate(
        !view.filter || properties[view.filter.property]?.type === 'select',
        'The filter does not fit.',
      );
      return space.add('view', { ...view, parent: { database_id: space.find(database_id, 'database').id } });
    },
  },
  'POST /pages': {
    body: REQUESTS.page,
    run(space, { body: { parent, properties, children } }) {
      space.checkValues(space.find(parent.data_source_id, 'data_source'), properties);
      const page = space.add('page', { parent, properties: {} });
      space.addBlocks(page, children);
      return space.setValues(page, properties);
    },
  },
  'PATCH /pages/:id': {
    body: REQUESTS.values,
    run: (space, { id, body }) => space.setValues(space.find(id, 'page'), body.properties),
  },
};
