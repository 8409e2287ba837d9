// What Notion takes in a request. Every object is strict, so a misspelt or unknown field is refused.
import { z } from 'zod';
import type { Typed } from './objects.js';

const object = z.strictObject;
const array = <Item extends z.ZodType>(item: Item) => z.array(item).max(100);
const empty = object({});
// Zod would count code points.
const short = z
  .string()
  .refine((text) => text.length <= 2000 && text.isWellFormed(), 'length should be ≤ 2000');
const flag = z.boolean().optional();
const id = z.string().regex(/^[\da-f]{8}(-?[\da-f]{4}){3}-?[\da-f]{12}$/);

const richText = array(
  object({
    text: object({ content: short, link: object({ url: z.url().max(2000) }).optional() }),
    annotations: object({ bold: flag, italic: flag, code: flag }).optional(),
  }),
);
const option = object({
  name: z.string().regex(/^[^,]{1,100}$/u, 'commas are not allowed, nor over 100 characters'),
});

const LANGUAGES = [
  'gherkin',
  'json',
  'markdown',
  'mermaid',
  'plain text',
  'python',
  'sql',
  'typescript',
  'yaml',
];
const TEXT_BLOCKS = [
  'paragraph',
  'heading_2',
  'heading_3',
  'bulleted_list_item',
  'numbered_list_item',
  'callout',
];

function blocks(levels: number): z.ZodType<Typed[]> {
  const text = { rich_text: richText, ...(levels > 1 && { children: blocks(levels - 1).optional() }) };
  return array(
    z.union([
      ...TEXT_BLOCKS.map((type) => object({ [type]: object(text) })),
      object({ to_do: object({ ...text, checked: flag }) }),
      object({ code: object({ rich_text: richText, language: z.enum(LANGUAGES) }) }),
      object({ divider: empty }),
    ]),
  );
}

const options = object({ options: array(option).optional() });
const oneOf = (shapes: Record<string, z.ZodType>) =>
  z.union(Object.entries(shapes).map(([key, shape]) => object({ [key]: shape })));
const columns = z.record(
  z.string(),
  oneOf({
    name: z.string(),
    title: empty,
    rich_text: empty,
    status: options,
    select: options,
    multi_select: options,
    relation: object({
      data_source_id: id,
      dual_property: object({ synced_property_name: z.string().optional() }),
    }),
  }),
);
const values = z.record(
  z.string(),
  oneOf({
    title: richText,
    rich_text: richText,
    status: option,
    select: option.nullable(),
    multi_select: array(option),
    relation: array(object({ id })),
  }),
);

export const REQUESTS = {
  database: object({
    parent: object({ type: z.literal('page_id'), page_id: id }),
    title: richText,
    description: richText.optional(),
    initial_data_source: object({ properties: columns }),
  }),
  columns: object({ properties: columns }),
  query: object({
    sorts: z
      .tuple([object({ timestamp: z.literal('created_time'), direction: z.literal('ascending') })])
      .optional(),
    start_cursor: id.optional(),
  }),
  view: object({
    database_id: id,
    data_source_id: id,
    name: z.string(),
    type: z.literal('board'),
    filter: object({ property: z.string(), select: object({ equals: z.string() }) }).optional(),
    configuration: object({
      type: z.literal('board'),
      group_by: object({
        type: z.literal('status'),
        property_id: z.string(),
        group_by: z.enum(['group', 'option']),
        sort: object({ type: z.enum(['manual', 'ascending', 'descending']) }),
      }),
    }),
  }),
  page: object({
    parent: object({ data_source_id: id }),
    properties: values,
    children: blocks(2).optional(),
  }),
  values: object({ properties: values }),
  children: object({ children: blocks(2), position: object({ type: z.enum(['start', 'end']) }).optional() }),
  block: object({ in_trash: flag, paragraph: object({ rich_text: richText }).optional() }),
};
