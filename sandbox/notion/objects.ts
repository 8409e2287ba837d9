// What the simulated Notion stores, in the form in which it answers.

export interface TextRun {
  text: { content: string };
}

/** Notion writes a value as an object with one key, which names its type. */
export type Typed = Record<string, unknown>;

export interface BlockContent {
  children?: Typed[];
  rich_text?: TextRun[];
}

/** A data source's column, or a page's value in it. Its content is under the key that `type` names. */
export interface Property {
  [content: string]: unknown;
  id?: string;
  name?: string;
  type: string;
}

/** A page, block, database, data source or view. */
export interface NotionObject {
  [field: string]: unknown;
  object: string;
  id: string;
  in_trash: boolean;
  parent?: Record<string, string>;
}

export interface WithProperties extends NotionObject {
  properties: Record<string, Property>;
}

export function typeAndContent(value: Typed) {
  return Object.entries(value)[0];
}
