// Checks one logged REST call, and the answer that it got, against GitHub's OpenAPI description.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';

const description = JSON.parse(
  readFileSync(
    join(import.meta.dirname, 'node_modules/@octokit/openapi/generated/api.github.com.json'),
    'utf8',
  ),
  toJsonSchema,
);

/** OpenAPI 3.0 says `nullable` where JSON Schema needs an alternative. */
function toJsonSchema(_key, value) {
  if (typeof value?.nullable !== 'boolean') return value;
  const { nullable, ...rest } = value;
  return nullable ? { anyOf: [rest, { type: 'null' }] } : rest;
}

const ajv = addFormats(new Ajv({ strict: false, validateSchema: false, logger: false, allErrors: true }));
ajv.addSchema({ components: { schemas: description.components.schemas } }, 'github');

const follow = (node) =>
  node?.$ref
    ? node.$ref
        .split('/')
        .slice(1)
        .reduce((parent, key) => parent[key], description)
    : node;

const validators = new Map();

function schemaFaults(what, schema, value) {
  if (!validators.has(schema))
    validators.set(
      schema,
      ajv.compile(JSON.parse(JSON.stringify(schema).replaceAll('"#/components/', '"github#/components/'))),
    );
  const validate = validators.get(schema);
  return validate(value)
    ? []
    : validate.errors.map(({ instancePath, message }) => `${what}${instancePath} ${message}`);
}

function parameterFaults(operation, { route, url }) {
  const declared = operation.parameters.map(follow);
  const given = [
    ...Object.entries(route.params).map((pair) => ['path', ...pair]),
    ...[...url.searchParams].map((pair) => ['query', ...pair]),
  ];
  return given.flatMap(([place, name, text]) => {
    const parameter = declared.find((each) => each.name === name && each.in === place);
    if (!parameter) return [`unknown ${place} parameter ${name}`];
    // The description calls this a date-time, and documents the search syntax for it.
    if (name === 'created') return /^>=\d{4}-\d\d-\d\dT[\d:]+Z$/.test(text) ? [] : [`created is ${text}`];
    const typed = { integer: Number(text), boolean: { true: true, false: false }[text] };
    return schemaFaults(name, parameter.schema, typed[parameter.schema.type] ?? text);
  });
}

function requestFaults(operation, { body }) {
  const schema = follow(operation.requestBody)?.content['application/json'].schema;
  if (!schema) return body === undefined ? [] : ['the request takes no body'];
  // GitHub ignores a mistyped field, and so does the description.
  const { properties } = schema.anyOf?.[0] ?? schema;
  const unknown = Object.keys(body ?? {}).filter((name) => properties && !(name in properties));
  return [...unknown.map((name) => `unknown field ${name}`), ...schemaFaults('request', schema, body ?? {})];
}

function answerFaults(operation, { status, answer }) {
  // The description lists few of an operation's refusals, so those are held to the general error shape.
  if (status >= 400) return schemaFaults('answer', description.components.schemas['basic-error'], answer);
  const response = follow(operation.responses[status]);
  if (!response) return [`the status ${status} is not described`];
  const schema = response.content?.['application/json'].schema;
  return schema
    ? schemaFaults('answer', schema, JSON.parse(JSON.stringify(answer)))
    : answer === undefined
      ? []
      : ['the answer has no body'];
}

export function faultsOf(call) {
  const operation = description.paths[call.route.template]?.[call.method.toLowerCase()];
  if (!operation) return [`${call.name}: no such operation`];
  const faults = [parameterFaults, requestFaults, answerFaults].flatMap((check) => check(operation, call));
  return [...(operation.deprecated ? ['deprecated'] : []), ...faults].map(
    (fault) => `${call.name}: ${fault}`,
  );
}
