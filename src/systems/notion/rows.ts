import { collectPaginatedAPI, isFullPage, type Client } from '@notionhq/client';
import { oneLine, truncate } from '../../base/markdown/escape.js';
import { digest } from '../../base/text/digest.js';
import { HaltError } from '../../domain/halt.js';
import type { Hints } from '../../domain/plan/plan.js';
import { firstRequest, runs, toBlocks } from './blocks.js';
import { box, writeBody } from './body.js';
import { plainText, type Database, type STATUSES } from './database.js';

export interface Row {
  key: string;
  title: string;
  type: 'Feature' | 'Story' | 'Document';
  status: (typeof STATUSES)[number];
  category: string | undefined;
  hints: Hints;
  epic: string;
  /** The keys of other rows. */
  parent: string | undefined;
  blockers: string[];
  /** Markdown. Each is read alone, so that a fence left open in one cannot swallow the next. */
  texts: string[];
}

/** The pages by key. A revision is the format, then a digest of what was last written as the body and each value. */
export type Pages = Map<string, { id: string; revision: string[] }>;

const FORMAT = 'v1';
const UNFINISHED = 'unfinished';

export async function readPages(notion: Client, { source, url }: Database): Promise<Pages> {
  const found = await collectPaginatedAPI(notion.dataSources.query, {
    data_source_id: source,
    sorts: [{ timestamp: 'created_time', direction: 'ascending' }],
  });
  const pages: Pages = new Map();
  for (const { id, properties } of found.filter(isFullPage)) {
    const [key = '', revision = ''] = [properties.Key, properties.Revision].map((value) =>
      value?.type === 'rich_text' ? plainText(value.rich_text) : '',
    );
    if (/^v(?!1 )\d+ /.test(revision))
      throw new HaltError('newer-format', `A newer Epicline wrote the pages of ${url}.`, 'Use that version.');
    // A copy that someone made has the key too.
    if (key && !pages.has(key)) pages.set(key, { id, revision: revision.split(' ') });
  }
  return pages;
}

/** Notion refuses a comma in an option, and more than 100 characters. */
const optionName = (text: string | number = '') => truncate(oneLine(String(text)).replaceAll(',', '，'), 100);
const select = (text: string | number | undefined) => ({
  select: optionName(text) ? { name: optionName(text) } : null,
});

/** Revisions list their digests in this order, so new values go last. */
function valuesOf({ title, type, status, category, hints, epic, parent, blockers }: Row, pages: Pages) {
  const relation = (keys: string[]) => ({
    relation: keys.flatMap((key) => pages.get(key) ?? []).map(({ id }) => ({ id })),
  });
  const labels = new Map(hints.labels?.map(optionName).map((name) => [name.toLowerCase(), { name }]));
  return {
    Name: { title: runs(title) },
    Status: { status: { name: status } },
    Type: select(type),
    Category: select(category),
    Labels: { multi_select: [...labels.values()].filter(({ name }) => name).slice(0, 100) },
    Assignee: select(hints.assignee),
    Milestone: select(hints.milestone),
    Epic: select(epic),
    Parent: relation(parent ? [parent] : []),
    'Blocked by': relation(blockers),
  };
}

const checksum = (value: unknown) => digest(JSON.stringify(value)).slice(0, 8);
const stamp = (revision: string[]) => ({ Revision: { rich_text: runs(revision.join(' ')) } });

/**
 * Writes only what the plan has changed since the page's revision, so people's edits to the rest stay. The revision
 * is written last. Gives whether anything was written.
 */
export async function keepRow(
  notion: Client,
  { source }: Database,
  pages: Pages,
  row: Row,
): Promise<boolean> {
  const values = valuesOf(row, pages);
  const blocks = row.texts.flatMap(toBlocks);
  const body = checksum(row.texts);
  const sums = Object.values(values).map(checksum);
  const revision = [FORMAT, body, ...sums];

  let page = pages.get(row.key);
  const isNew = !page;
  if (!page) {
    const first = firstRequest(blocks).length === blocks.length ? revision : [FORMAT, UNFINISHED, ...sums];
    const { id } = await notion.pages.create({
      parent: { data_source_id: source },
      properties: { ...values, Key: { rich_text: runs(row.key) }, ...stamp(first) },
      children: [box(blocks, body)],
    });
    pages.set(row.key, (page = { id, revision: first }));
  }
  if (page.revision.join() === revision.join()) return isNew;

  const [, written, ...before] = page.revision;
  if (written !== body) {
    // Mark the page as unfinished first. Otherwise, if this run dies and the plan is changed back, it would look
    // up to date.
    if (written !== UNFINISHED)
      await notion.pages.update({ page_id: page.id, properties: stamp([FORMAT, UNFINISHED, ...before]) });
    await writeBody(notion, page.id, blocks, body);
  }
  const changed = Object.entries(values).filter((_, at) => sums[at] !== before[at]);
  await notion.pages.update({
    page_id: page.id,
    properties: { ...Object.fromEntries(changed), ...stamp(revision) },
  });
  return true;
}
