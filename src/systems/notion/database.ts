import { collectPaginatedAPI, isFullDatabase, iteratePaginatedAPI, type Client } from '@notionhq/client';
import { HaltError } from '../../domain/halt.js';
import { runs } from './blocks.js';

export interface Place {
  /** The id of the parent page. */
  page: string;
  /** What tells this database from the page's others. */
  name: string;
  title: string;
}

export interface Database {
  id: string;
  url: string;
  source: string;
}

export const STATUSES = ['Not started', 'In progress', 'Done', 'Cancelled'] as const;

const COLUMNS = {
  Name: { title: {} },
  Status: { status: { options: STATUSES.map((name) => ({ name })) } },
  Type: { select: { options: [{ name: 'Story' }] } },
  Category: { select: {} },
  Labels: { multi_select: {} },
  Assignee: { select: {} },
  Milestone: { select: {} },
  Epic: { select: {} },
  Key: { rich_text: {} },
  Revision: { rich_text: {} },
};

/** The relations, each with the name of its reverse property. */
const RELATIONS = { 'Blocked by': 'Blocks', Parent: 'Children' };

export const plainText = (text: { plain_text: string }[]) => text.map((run) => run.plain_text).join('');

const signature = ({ name }: Place) => `The plan of ${name}. Epicline finds it by this line.`;

/** Goes through the page's blocks, because search lags behind writes. */
async function findDatabase(notion: Client, place: Place) {
  for await (const block of iteratePaginatedAPI(notion.blocks.children.list, { block_id: place.page })) {
    if (!('child_database' in block)) continue;
    const database = await notion.databases.retrieve({ database_id: block.id }).catch((error: unknown) => {
      // A linked view, or a database that is not shared with the integration, is not ours.
      if (!(error instanceof Error && 'status' in error && [400, 404].includes(Number(error.status))))
        throw error;
    });
    if (database && isFullDatabase(database) && plainText(database.description).includes(signature(place)))
      return database;
  }
  return undefined;
}

/** A relation names its own data source, so it can only be added afterwards. Gives the id of Status. */
async function ensureColumns(notion: Client, { source: data_source_id, url }: Database): Promise<string> {
  let { properties } = await notion.dataSources.retrieve({ data_source_id });
  for (const [name, column] of Object.entries(COLUMNS)) {
    const [type] = Object.keys(column);
    if (properties[name]?.type === type) continue;
    throw new HaltError(
      'notion-refused',
      `The database ${url} no longer has the ${type} property \`${name}\`.`,
      'Restore its name and type in Notion. Nothing was changed.',
    );
  }
  for (const [name, back] of Object.entries(RELATIONS)) {
    const relation = { data_source_id, dual_property: { synced_property_name: back } };
    if (!properties[name])
      ({ properties } = await notion.dataSources.update({
        data_source_id,
        properties: { [name]: { relation } },
      }));
    // Notion may name the other side itself, whatever was asked for.
    const other = Object.keys(properties).find(
      (each) => each.startsWith('Related to') && each.endsWith(`(${name})`),
    );
    if (other && !properties[back])
      await notion.dataSources.update({ data_source_id, properties: { [other]: { name: back } } });
  }
  return properties.Status?.id ?? '';
}

async function ensureBoard(notion: Client, { id, source }: Database, status: string): Promise<void> {
  for (const { id: view_id } of await collectPaginatedAPI(notion.views.list, { database_id: id })) {
    if ((await notion.views.retrieve({ view_id })).type === 'board') return;
  }
  await notion.views.create({
    database_id: id,
    data_source_id: source,
    name: 'Board',
    type: 'board',
    // A view takes the filter of a query, and the client's types leave it undescribed.
    filter: { property: 'Type', select: { equals: 'Story' } } as never,
    configuration: {
      type: 'board',
      group_by: { type: 'status', property_id: status, group_by: 'option', sort: { type: 'manual' } },
    },
  });
}

/** Finds or makes the database, with its relations and its board. */
export async function ensureDatabase(notion: Client, place: Place): Promise<Database> {
  const found =
    (await findDatabase(notion, place)) ??
    (await notion.databases.create({
      parent: { type: 'page_id', page_id: place.page },
      title: runs(place.title),
      description: runs(signature(place)),
      initial_data_source: { properties: COLUMNS },
    }));
  if (!isFullDatabase(found) || !found.data_sources[0])
    throw new HaltError(
      'notion-refused',
      'Notion does not show the database to this token.',
      'Let the integration read content.',
    );
  const database = { id: found.id, url: found.url, source: found.data_sources[0].id };
  await ensureBoard(notion, database, await ensureColumns(notion, database));
  return database;
}
