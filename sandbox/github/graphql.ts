import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildClientSchema, executeSync, getArgumentValues, getNamedType, parse, validate } from 'graphql';
import { PROJECT } from '../project.js';
import { rootNode } from './graphql-nodes.js';
import { graphqlError } from './nodes/basics.js';

const published = JSON.parse(
  readFileSync(join(PROJECT, 'node_modules/@octokit/graphql-schema/schema.json'), 'utf8'),
);
const schema = buildClientSchema(published, { assumeValid: true });

const documents = new Map();

function compile(query) {
  if (!documents.has(query)) {
    const document = parse(query);
    documents.set(query, { document, errors: validate(schema, document) });
  }
  return documents.get(query);
}

/** GitHub prices a query before it runs it, as if every page were full. */
function price(document, variables) {
  const total = { fetches: 0, nodes: 0 };
  const fragment = (name) => document.definitions.find((definition) => definition.name?.value === name);
  const walk = ({ selectionSet }, type, parents) => {
    for (const selection of selectionSet?.selections ?? []) {
      if (selection.kind !== 'Field') {
        const inner = selection.kind === 'FragmentSpread' ? fragment(selection.name.value) : selection;
        walk(inner, inner.typeCondition ? schema.getType(inner.typeCondition.name.value) : type, parents);
      } else if (selection.selectionSet && !selection.name.value.startsWith('__')) {
        const field = type.getFields()[selection.name.value];
        const { first, last, ids } = getArgumentValues(field, selection, variables);
        const size = first ?? last;
        if (getNamedType(field.type).name.endsWith('Connection')) {
          if (!(size >= 1 && size <= 100))
            throw graphqlError(
              'EXCESSIVE_PAGINATION',
              `The \`${field.name}\` connection needs \`first\` or \`last\` from 1 to 100.`,
            );
          total.fetches += parents;
          total.nodes += parents * size;
        }
        walk(selection, getNamedType(field.type), parents * (size ?? ids?.length ?? 1));
      }
    }
  };
  const operation = document.definitions.find(({ kind }) => kind === 'OperationDefinition');
  walk(operation, schema.getRootType(operation.operation), 1);
  if (total.nodes > 500_000)
    throw graphqlError(
      'MAX_NODE_LIMIT_EXCEEDED',
      `This query requests up to ${total.nodes} possible nodes, which exceeds the maximum limit of 500,000.`,
    );
  return Math.max(1, Math.round(total.fetches / 100));
}

const toJson = (error) => ({
  type: (error.originalError ?? error).type,
  message: error.message,
  path: error.path,
});

/** A refusal, a rate limit among them, arrives with status 200. */
export function graphqlRateLimit(headers) {
  return {
    status: 200,
    headers,
    body: { errors: [{ type: 'RATE_LIMITED', message: 'API rate limit exceeded' }] },
  };
}

export function answerGraphql(hub, limits, call) {
  const { caller, body: { query = '', variables = {} } = {} } = call;
  try {
    const { document, errors } = compile(query);
    if (errors.length > 0) return { status: 200, body: { errors: errors.map(toJson) } };
    call.points = price(document, variables);
    const exhausted = limits.primary(caller, 'graphql', call.points);
    if (exhausted) return graphqlRateLimit(exhausted);

    const fieldResolver = (source, args, _context, { parentType, fieldName }) => {
      if (!(fieldName in source))
        hub.problems.push(`The GraphQL field ${parentType.name}.${fieldName} is not implemented.`);
      return typeof source[fieldName] === 'function' ? source[fieldName](args) : source[fieldName];
    };
    const result = executeSync({
      schema,
      document,
      rootValue: rootNode(hub, caller),
      variableValues: variables,
      fieldResolver,
    });
    return { status: 200, body: { data: result.data, errors: result.errors?.map(toJson) } };
  } catch (error) {
    return { status: 200, body: { errors: [toJson(error)] } };
  }
}
