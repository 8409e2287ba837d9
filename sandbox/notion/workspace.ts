import { randomUUID } from 'node:crypto';

export class NotionError extends Error {
  constructor(status, code, message, headers) {
    super(message);
    Object.assign(this, { status, code, headers });
  }
}

export function validate(condition, message) {
  if (!condition) throw new NotionError(400, 'validation_error', message);
}

const bare = (id) => id.replaceAll('-', '');
const answered = (runs) => runs.map((run) => ({ type: 'text', ...run, plain_text: run.text.content }));

/** What one integration can see. Every object is kept in the form in which Notion answers with it. */
export class Workspace {
  objects = [];

  constructor({ namesRelations }) {
    this.namesRelations = namesRelations;
    this.home = this.add('page', {});
  }

  add(object, fields, at = this.objects.length) {
    const id = randomUUID();
    const made = { object, id, url: `https://www.notion.so/${bare(id)}`, in_trash: false, ...fields };
    this.objects.splice(at, 0, made);
    return made;
  }

  all(object) {
    return this.objects.filter((each) => each.object === object && !each.in_trash);
  }

  find(id, ...kinds) {
    const found = kinds.flatMap((kind) => this.all(kind)).find((each) => bare(each.id) === bare(id));
    if (found) return found;
    throw new NotionError(404, 'object_not_found', `Could not find ${kinds[0]} with ID: ${id}.`);
  }

  childrenOf({ id }) {
    return this.objects
      .filter(({ parent, in_trash }) => !in_trash && (parent?.page_id ?? parent?.block_id) === id)
      .map((each) =>
        each.object === 'database'
          ? { object: 'block', id: each.id, type: 'child_database', child_database: {} }
          : each,
      );
  }

  rowsOf({ id }) {
    return this.all('page').filter(({ parent }) => parent?.data_source_id === id);
  }

  addBlocks(above, blocks = [], atStart = false) {
    return blocks.map((block, index) => {
      const [[type, { children, rich_text = [], ...rest }]] = Object.entries(block);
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

  addDatabase({ parent, title, description = [], initial_data_source: { properties } }) {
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

  setColumns({ id, properties }, changes) {
    const put = (name, type, settings) =>
      (properties[name] = { id: randomUUID().slice(0, 8), name, type, [type]: settings });
    for (const [name, change] of Object.entries(changes)) {
      const [[type, settings]] = Object.entries(change);
      if (type === 'name') {
        validate(properties[name] && !properties[settings], `The property ${name} cannot be renamed.`);
        properties[settings] = { ...properties[name], name: settings };
        delete properties[name];
      } else if (type === 'relation') {
        validate(settings.data_source_id === id, 'Only a relation to the same data source is implemented.');
        const back =
          (this.namesRelations && settings.dual_property.synced_property_name) || `Related to Plan (${name})`;
        validate(!properties[back], `The property ${back} exists.`);
        const sides = [name, back].map((each) => put(each, type, {}));
        sides.forEach(
          ({ relation }, at) => (relation.dual_property = { synced_property_id: sides[1 - at].id }),
        );
      } else {
        put(name, type, settings);
      }
    }
  }

  checkValues({ properties }, values) {
    for (const [name, value] of Object.entries(values)) {
      const [[type, content]] = Object.entries(value);
      validate(properties[name]?.type === type, `${name} is not a ${type} property that exists.`);
      if (type === 'status')
        validate(
          properties[name].status.options.some((each) => each.name === content.name),
          'Invalid status option.',
        );
      if (type === 'relation') content.forEach(({ id }) => this.find(id, 'page'));
    }
  }

  setValues(page, values) {
    const source = this.find(page.parent.data_source_id, 'data_source');
    this.checkValues(source, values);
    for (const [name, value] of Object.entries(values)) {
      const [[type, content]] = Object.entries(value);
      page.properties[name] = {
        type,
        [type]: ['title', 'rich_text'].includes(type) ? answered(content) : content,
      };
      if (type !== 'relation') continue;
      const { synced_property_id } = source.properties[name].relation.dual_property;
      const back = Object.values(source.properties).find(({ id }) => id === synced_property_id).name;
      for (const { id, properties } of this.rowsOf(source)) {
        const others = properties[back]?.relation.filter((each) => each.id !== page.id) ?? [];
        const own = content.some((each) => each.id === id) ? [{ id: page.id }] : [];
        properties[back] = { type, relation: [...others, ...own] };
      }
    }
    return page;
  }
}
