import { randomUUID } from 'node:crypto';
import type { z } from 'zod';
import type { Headers } from '../github/call.js';
import type { BlockContent, NotionObject, TextRun, Typed, WithProperties } from './objects.js';
import { typeAndContent } from './objects.js';
import type { REQUESTS } from './requests.js';

export class NotionError extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
    readonly headers?: Headers,
  ) {
    super(message);
  }
}

export function validate(condition: unknown, message: string): asserts condition {
  if (!condition) throw new NotionError(400, 'validation_error', message);
}

const bare = (id: string) => id.replaceAll('-', '');
const newColumnId = () => randomUUID().slice(0, 8);
const answered = (runs: TextRun[]) =>
  runs.map((run) => ({ type: 'text', ...run, plain_text: run.text.content }));

interface Relation {
  data_source_id: string;
  dual_property: { synced_property_name?: string; synced_property_id?: string };
}

/** What one integration can see. */
export class Workspace {
  objects: NotionObject[] = [];
  home = this.add('page', {});

  constructor(readonly namesRelations: boolean) {}

  add<Fields extends object>(object: string, fields: Fields, at = this.objects.length) {
    const id = randomUUID();
    const made = { object, id, url: `https://www.notion.so/${bare(id)}`, in_trash: false, ...fields };
    this.objects.splice(at, 0, made);
    return made;
  }

  all(object: string) {
    return this.objects.filter((each) => each.object === object && !each.in_trash);
  }

  find(id: string, ...kinds: string[]) {
    const found = kinds.flatMap((kind) => this.all(kind)).find((each) => bare(each.id) === bare(id));
    if (found) return found as WithProperties;
    throw new NotionError(404, 'object_not_found', `Could not find ${kinds[0]} with ID: ${id}.`);
  }

  childrenOf({ id }: NotionObject) {
    return this.objects
      .filter(({ parent, in_trash }) => !in_trash && (parent?.page_id ?? parent?.block_id) === id)
      .map((each) =>
        each.object === 'database'
          ? { object: 'block', id: each.id, type: 'child_database', child_database: {} }
          : each,
      );
  }

  rowsOf({ id }: NotionObject) {
    return this.all('page').filter(({ parent }) => parent?.data_source_id === id) as WithProperties[];
  }

  addBlocks(above: NotionObject, blocks: Typed[] = [], atStart = false): NotionObject[] {
    return blocks.map((block, index) => {
      const [type, content] = typeAndContent(block);
      const { children, rich_text = [], ...rest } = content as BlockContent;
      const fields = {
        parent: { [`${above.object}_id`]: above.id },
        type,
        [type]: { ...rest, rich_text: answered(rich_text) },
      };
      const made = this.add('block', fields, atStart ? index : undefined);
      this.addBlocks(made, children);
      return made;
    });
  }

  changeBlock(id: string, { paragraph, ...rest }: z.infer<typeof REQUESTS.block>) {
    const text = paragraph && { paragraph: { rich_text: answered(paragraph.rich_text) } };
    return Object.assign(this.find(id, 'block'), rest, text);
  }

  addDatabase({
    parent,
    title,
    description = [],
    initial_data_source: { properties },
  }: z.infer<typeof REQUESTS.database>) {
    const page = this.find(parent.page_id, 'page');
    validate(
      Object.values(properties).filter((each) => each.title).length === 1,
      'One title property is needed.',
    );
    const source = this.add('data_source', { properties: {} });
    this.setColumns(source, properties);
    const database = this.add('database', {
      parent: { page_id: page.id },
      title: answered(title),
      description: answered(description),
      data_sources: [{ id: source.id }],
    });
    this.add('view', { parent: { database_id: database.id }, type: 'table' });
    return database;
  }

  setColumns(source: WithProperties, changes: Record<string, Typed>) {
    const { properties } = source;
    for (const [name, change] of Object.entries(changes)) {
      const [type, settings] = typeAndContent(change);
      if (type === 'name') {
        const newName = settings as string;
        validate(properties[name] && !properties[newName], `The property ${name} cannot be renamed.`);
        properties[newName] = { ...properties[name], name: newName };
        delete properties[name];
      } else if (type === 'relation') {
        this.#addRelation(source, name, settings as Relation);
      } else {
        properties[name] = { id: newColumnId(), name, type, [type]: settings };
      }
    }
  }

  /** A relation is two columns, each of which names the other. */
  #addRelation({ id, properties }: WithProperties, name: string, settings: Relation) {
    validate(settings.data_source_id === id, 'Only a relation to the same data source is implemented.');
    const back =
      (this.namesRelations && settings.dual_property.synced_property_name) || `Related to Plan (${name})`;
    validate(!properties[back], `The property ${back} exists.`);
    const ids = [newColumnId(), newColumnId()];
    [name, back].forEach((side, at) => {
      const relation = { dual_property: { synced_property_id: ids[1 - at] } };
      properties[side] = { id: ids[at], name: side, type: 'relation', relation };
    });
  }

  checkValues({ properties }: WithProperties, values: Record<string, Typed>) {
    for (const [name, value] of Object.entries(values)) {
      const [type, content] = typeAndContent(value);
      validate(properties[name]?.type === type, `${name} is not a ${type} property that exists.`);
      if (type === 'status') {
        const { options } = properties[name].status as { options: { name: string }[] };
        const chosen = content as { name: string };
        validate(
          options.some((each) => each.name === chosen.name),
          'Invalid status option.',
        );
      }
      if (type === 'relation') (content as NotionObject[]).forEach(({ id }) => this.find(id, 'page'));
    }
  }

  setValues(page: WithProperties, values: Record<string, Typed>) {
    const source = this.find(page.parent?.data_source_id ?? '', 'data_source');
    this.checkValues(source, values);
    for (const [name, value] of Object.entries(values)) {
      const [type, content] = typeAndContent(value);
      page.properties[name] = {
        type,
        [type]: ['title', 'rich_text'].includes(type) ? answered(content as TextRun[]) : content,
      };
      if (type === 'relation') this.#mirrorRelation(source, page, name, content as NotionObject[]);
    }
    return page;
  }

  /** Sets the other side of a relation in every row. */
  #mirrorRelation(source: WithProperties, page: NotionObject, name: string, related: NotionObject[]) {
    const { synced_property_id } = (source.properties[name].relation as Relation).dual_property;
    const back = Object.values(source.properties).find(({ id }) => id === synced_property_id)?.name;
    validate(back, `The other side of ${name} is gone.`);
    for (const { id, properties } of this.rowsOf(source)) {
      const before = (properties[back]?.relation ?? []) as NotionObject[];
      const others = before.filter((each) => each.id !== page.id);
      const own = related.some((each) => each.id === id) ? [{ id: page.id }] : [];
      properties[back] = { type: 'relation', relation: [...others, ...own] };
    }
  }
}
