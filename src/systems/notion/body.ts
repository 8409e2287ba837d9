import { collectPaginatedAPI, type BlockObjectRequest, type Client } from '@notionhq/client';
import { firstRequest, runs, type Block } from './blocks.js';
import { plainText } from './database.js';

const NOTICE = 'Epicline replaces this box when the plan changes, so write below it. Revision ';

/** The plan's text is in a box of its own, which keeps it apart from what people add to the page. */
export function box(blocks: Block[], revision: string): BlockObjectRequest {
  return {
    callout: { rich_text: runs(NOTICE + revision, { italic: true }), children: firstRequest(blocks) },
  };
}

/** Writes the box that holds this revision's text, resuming if it is half done, and only then removes older boxes. */
export async function writeBody(
  notion: Client,
  page: string,
  blocks: Block[],
  revision: string,
): Promise<void> {
  const { list, append } = notion.blocks.children;
  const boxes = (await collectPaginatedAPI(list, { block_id: page })).flatMap((block) => {
    const notice = 'callout' in block ? plainText(block.callout.rich_text) : '';
    return notice.startsWith(NOTICE) ? { id: block.id, isCurrent: notice === NOTICE + revision } : [];
  });
  const [current] = boxes.some(({ isCurrent }) => isCurrent)
    ? boxes.filter(({ isCurrent }) => isCurrent)
    : (await append({ block_id: page, children: [box(blocks, revision)], position: { type: 'start' } }))
        .results;
  const block_id = current?.id ?? '';

  for (let done = (await collectPaginatedAPI(list, { block_id })).length; done < blocks.length;) {
    const children = firstRequest(blocks.slice(done));
    await append({ block_id, children });
    done += children.length;
  }
  for (const { id, isCurrent } of boxes) {
    if (!isCurrent) await notion.blocks.update({ block_id: id, in_trash: true });
  }
}
