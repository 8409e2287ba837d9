import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  buildClientSchema,
  executeSync,
  getArgumentValues,
  getNamedType,
  Kind,
  parse,
  validate,
  type DocumentNode,
  type GraphQLError,
  type GraphQLFieldResolver,
  type GraphQLObjectType,
  type IntrospectionQuery,
  type SelectionSetNode,
} from 'graphql';
import { PROJECT } from '../project.js';
import type { GraphqlCall, Headers } from './call.js';
import { found } from './errors.js';
import { rootNode } from './graphql-nodes.js';
import type { Hub } from './hub.js';
import type { Limits } from './limits.js';
import { graphqlError, type Page } from './nodes/basics.js';

const published = JSON.parse(
  readFileSync(join(PROJECT, 'node_modules/@octokit/graphql-schema/schema.json'), 'utf8'),
) as IntrospectionQuery;
const schema = buildClientSchema(published, { assumeValid: true });

const documents = new Map<string, { document: DocumentNode; errors: readonly GraphQLError[] }>();

function compile(query: string) {
  const known = documents.get(query);
  if (known) return known;
  const document = parse(query);
  const compiled = { document, errors: validate(schema, document) };
  documents.set(query, compiled);
  return compiled;
}

/** GitHub prices a query before it runs it, as if every page were full. */
function price(document: DocumentNode, variables: Record<string, unknown>) {
  const total = { fetches: 0, nodes: 0 };
  const fragments = document.definitions.filter((each) => each.kind === Kind.FRAGMENT_DEFINITION);
  const fragment = (name: string) => found(fragments.find((each) => each.name.value === name));
  const walk = ({ selectionSet }: { selectionSet?: SelectionSetNode }, type: unknown, parents: number) => {
    for (const selection of selectionSet?.selections ?? []) {
      if (selection.kind !== Kind.FIELD) {
        const inner = selection.kind === Kind.FRAGMENT_SPREAD ? fragment(selection.name.value) : selection;
        walk(inner, inner.typeCondition ? schema.getType(inner.typeCondition.name.value) : type, parents);
      } else if (selection.selectionSet && !selection.name.value.startsWith('__')) {
        const field = (type as GraphQLObjectType).getFields()[selection.name.value];
        const { first, last, ids } = getArgumentValues(field, selection, variables) as Page & {
          ids?: string[];
        };
        const size = first ?? last;
        if (getNamedType(field.type).name.endsWith('Connection')) {
          if (!(size && size >= 1 && size <= 100))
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
  const operation = found(document.definitions.find((each) => each.kind === Kind.OPERATION_DEFINITION));
  walk(operation, schema.getRootType(operation.operation), 1);
  if (total.nodes > 500_000)
    throw graphqlError(
      'MAX_NODE_LIMIT_EXCEEDED',
      `This query requests up to ${total.nodes} possible nodes, which exceeds the maximum limit of 500,000.`,
    );
  return Math.max(1, Math.round(total.fetches / 100));
}

const toJson = (error: GraphQLError) => ({
  type: ((error.originalError ?? error) as { type?: string }).type,
  message: error.message,
  path: error.path,
});

/** A refusal, a rate limit among them, arrives with status 200. */
export function graphqlRateLimit(headers: Headers) {
  return {
    status: 200,
    headers,
    body: { errors: [{ type: 'RATE_LIMITED', message: 'API rate limit exceeded' }] },
  };
}

export function answerGraphql(hub: Hub, limits: Limits, call: GraphqlCall) {
  const { caller, body: { query = '', variables = {} } = {} } = call;
  try {
    const { document, errors } = compile(query);
    if (errors.length > 0) return { status: 200, body: { errors: errors.map(toJson) } };
    call.points = price(document, variables);
    const exhausted = limits.primary(caller, 'graphql', call.points);
    if (exhausted) return graphqlRateLimit(exhausted);

    const fieldResolver: GraphQLFieldResolver<Record<string, unknown>, unknown> = (
      source,
      args,
      _context,
      { parentType, fieldName },
    ) => {
      if (!(fieldName in source))
        hub.problems.push(`The GraphQL field ${parentType.name}.${fieldName} is not implemented.`);
      const field = source[fieldName];
      return typeof field === 'function' ? (field as (args: unknown) => unknown)(args) : field;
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
    return { status: 200, body: { errors: [toJson(error as GraphQLError)] } };
  }
}
