// A paragraph on the parent page as a lock. Of several, the first counts. It needs no right to write on GitHub.
import { collectPaginatedAPI, type Client } from '@notionhq/client';
import { LOCK_TEXT, type LockStore } from '../locking/lock.js';
import { runs } from './blocks.js';
import { withNotion, type NotionConnection } from './client.js';
import { plainText } from './database.js';

async function locksOn(notion: Client, page: string) {
  const blocks = await collectPaginatedAPI(notion.blocks.children.list, { block_id: page });
  return blocks
    .map((block) => ({
      id: block.id,
      text: 'paragraph' in block ? plainText(block.paragraph.rich_text) : '',
    }))
    .filter(({ text }) => text.startsWith(LOCK_TEXT));
}

/** Each write looks first, because it starts over after a lost answer. */
export function lockBlock(connection: NotionConnection, page: string): LockStore {
  const paragraphOf = (text: string) => ({ paragraph: { rich_text: runs(text) } });
  return {
    read: () => withNotion(connection, async (notion) => (await locksOn(notion, page))[0]),
    create: (text) =>
      withNotion(connection, async (notion) => {
        if ((await locksOn(notion, page)).length > 0) return;
        await notion.blocks.children.append({ block_id: page, children: [paragraphOf(text)] });
      }),
    rewrite: (id, text) =>
      withNotion(connection, async (notion) => {
        await notion.blocks.update({ block_id: id, ...paragraphOf(text) });
      }),
    remove: (id) =>
      withNotion(connection, async (notion) => {
        if ((await locksOn(notion, page)).some((lock) => lock.id === id))
          await notion.blocks.update({ block_id: id, in_trash: true });
      }),
  };
}
