// A simulated Notion, and short ways to look at it.
import { Notion } from '../../../sandbox/notion/server.js';

const open = [];
afterEach(() => {
  delete process.env.NOTION_API_URL;
  return Promise.all(open.splice(0).map((notion) => notion.close()));
});

const textOf = (runs) => runs.map(({ plain_text }) => plain_text).join('');

export async function startNotion(options = {}) {
  const notion = await Notion.start(options);
  open.push(notion);
  process.env.NOTION_API_URL = notion.url;
  const { space } = notion;
  const pages = () => space.all('page').filter(({ parent }) => parent);
  const nameOf = ({ id }) => textOf(space.find(id, 'page').properties.Name.title);
  const valueOf = ({ type, [type]: value }) => {
    if (type === 'relation') return value.map(nameOf).sort();
    if (type === 'multi_select') return value.map(({ name }) => name);
    return Array.isArray(value) ? textOf(value) : value?.name;
  };
  const linesOf = (above) =>
    space.childrenOf(above).flatMap((block) => {
      const { language = block.type, rich_text } = block[block.type];
      return block.type === 'callout' ? linesOf(block) : `${language}: ${textOf(rich_text)}`;
    });

  return Object.assign(notion, {
    writes: () => notion.calls.filter(({ write }) => write),
    page: (name) => pages().find((page) => nameOf(page) === name),
    /** All that a person would see. */
    state: () => ({
      databases: space.all('database').length,
      boards: space.all('view').filter(({ type }) => type === 'board').length,
      columns: space.all('data_source').flatMap(({ properties }) => Object.keys(properties).sort()),
      rows: pages().map((page) => ({
        ...Object.fromEntries(
          Object.entries(page.properties)
            .filter(([name]) => name !== 'Revision')
            .map(([name, value]) => [name, valueOf(value)]),
        ),
        body: linesOf(page),
      })),
    }),
    row: (name) => notion.state().rows.find(({ Name }) => Name === name),
  });
}
