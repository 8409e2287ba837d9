// The reference pages under docs/, made from what defines them. `npm run bundle` writes them.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';

const PROJECT = join(import.meta.dirname, '..');

const read = (path) => readFileSync(join(PROJECT, path), 'utf8');
const cell = (text = '') => String(text).trim().replace(/\s+/g, ' ').replaceAll('|', '\\|');
const code = (value) => (value === undefined || value === '' ? '' : `\`${value}\``);
const origin = (source) => `<!-- Made from ${source} by \`npm run bundle\`. -->`;

function table(header, rows) {
  if (rows.length === 0) return [];
  return [header, header.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.map(cell).join(' | ')} |`)
    .join('\n');
}

function declared({ inputs = {}, secrets = {}, outputs = {} }) {
  const described = (entries) =>
    Object.entries(entries).map(([name, { description }]) => [code(name), description]);
  return [
    table(
      ['Input', 'Default', 'Meaning'],
      Object.entries(inputs).map(([name, input]) => [code(name), code(input.default), input.description]),
    ),
    table(['Secret', 'Meaning'], described(secrets)),
    table(['Output', 'Meaning'], described(outputs)),
  ].flat();
}

function actionPage(name) {
  const action = parse(read(`actions/${name}/action.yml`));
  return [
    origin(`actions/${name}/action.yml`),
    `# ${name}`,
    action.description,
    `\`uses: OWNER/REPO/actions/${name}@REF\``,
    ...declared(action),
  ];
}

function workflowsPage() {
  const sections = ['sdlc', 'gates', 'review', 'validate'].flatMap((name) => [
    `## ${name}.yml`,
    ...declared(parse(read(`.github/workflows/${name}.yml`)).on.workflow_call),
  ]);
  return [
    origin('.github/workflows/'),
    '# Reusable workflows',
    'Call them as `OWNER/REPO/.github/workflows/NAME.yml@REF`. Every input and secret is optional.',
    ...sections,
  ];
}

function valuesOf(schema) {
  if (schema.anyOf) return [...new Set(schema.anyOf.map(valuesOf))].join(', ');
  const listed = schema.enum ?? (schema.const === undefined ? undefined : [schema.const]);
  return (
    listed?.map(code).join(', ') ??
    { string: 'text', array: 'list', object: 'map', boolean: '`true`, `false`' }[schema.type] ??
    'number'
  );
}

function keyRows({ properties = {} }, prefix) {
  return Object.entries(properties).flatMap(([key, schema]) => {
    const below = schema.items
      ? keyRows(schema.items, `${prefix}${key}[].`)
      : keyRows(schema, `${prefix}${key}.`);
    if (schema.properties && !schema.description) return below;
    const shown =
      typeof schema.default === 'object'
        ? JSON.stringify(schema.default)
            .replace(/^(\{\}|\[\])$/, '')
            .replaceAll('","', '", "')
        : schema.default;
    return [
      [code(prefix + key), schema.properties ? '' : valuesOf(schema), code(shown), schema.description],
      ...below,
    ];
  });
}

/** All roles take the same keys, so they are listed once, under `ROLE`. */
function configPage(schema) {
  const { roles } = schema.properties;
  const [ROLE] = Object.values(roles.properties);
  const properties = { ...schema.properties, roles: { ...roles, properties: { ROLE } } };
  const roleNames = Object.keys(roles.properties).map(code).join(', ');
  return [
    origin('src/domain/config/'),
    '# Config keys',
    'Every key of [`.github/epicline.yml`](../guides/configuration.md).',
    table(['Key', 'Values', 'Default', 'Meaning'], keyRows({ properties }, '')),
    `\`ROLE\` is one of ${roleNames}.`,
  ];
}

function commandsPage(usage) {
  return [
    origin('src/cli/commands.ts'),
    '# Commands and flags',
    'What `epicline --help` prints. [Command line](cli.md) has the rest.',
    `\`\`\`text\n${usage.trim()}\n\`\`\``,
  ];
}

/** The text of each page, by its name under docs/reference/. */
export function referencePages(configSchema, usage) {
  const pages = [
    ...readdirSync(join(PROJECT, 'actions')).map((name) => [name, actionPage(name)]),
    ['workflows', workflowsPage()],
    ['config', configPage(configSchema)],
    ['commands', commandsPage(usage)],
  ];
  return pages.map(([name, blocks]) => [`${name}.md`, `${blocks.join('\n\n')}\n`]);
}
