import { z } from 'zod';
import { batches } from '../../../base/collections.js';
import { HaltError } from '../../../domain/halt.js';
import { ignored, type GitHub } from '../client/client.js';
import { Refusal } from '../client/failure.js';

export interface Project {
  id: string;
  title: string;
  /** Absent if the project has no single-select field named Status. */
  status: { id: string; options: { id: string; name: string }[] } | undefined;
}

/** An issue, and its place in one project if it has any. */
export interface Card {
  number: number;
  issue: string;
  item?: string;
  option?: string;
  archived?: boolean;
}

const NEEDS = 'organization-projects: write';
const ISSUES_PER_QUERY = 100;
/** GitHub carries out a request's mutations in turn, and gives the request ten seconds. */
const MUTATIONS_PER_REQUEST = 10;

export const PROJECT_TOKEN_MEND =
  "A workflow's default token cannot reach projects. Give the App the organization permission Projects (write) and Issues (read), or pass a personal token with the scopes `project` and `repo` as `project-token`.";

const withId = z.object({ id: z.string() });
const statusField = withId.extend({
  name: z.literal('Status'),
  options: z.array(withId.extend({ name: z.string() })),
});
const projectNode = withId.extend({
  title: z.string(),
  viewerCanUpdate: z.boolean(),
  fields: z.object({ nodes: z.array(z.unknown()) }),
});

export async function readProject(github: GitHub, url: string): Promise<Project> {
  const [, login, number] =
    /\/(?:orgs|users)\/([\w.-]+)\/projects\/(\d{1,9})(?:[/?#]|$)/.exec(url.trim()) ?? [];
  if (!login)
    throw new HaltError(
      'bad-config',
      `\`board.project\` is \`${url}\`, which is not the URL of a project.`,
      'Give one like https://github.com/orgs/OWNER/projects/1.',
    );
  const query = `query ($login: String!, $number: Int!) {
    repositoryOwner(login: $login) { ... on ProjectV2Owner { projectV2(number: $number) {
      id title viewerCanUpdate
      fields(first: 100) { nodes { ... on ProjectV2SingleSelectField { id name options { id name } } } }
    } } }
  }`;
  const answer = z.object({ repositoryOwner: z.object({ projectV2: projectNode.nullable() }).nullable() });
  const found = await github
    .query(query, { login, number: Number(number) }, answer, NEEDS)
    .catch((error: unknown) => {
      if (!(error instanceof Refusal)) throw error;
    });
  const node = found?.repositoryOwner?.projectV2;
  if (node?.viewerCanUpdate) {
    const [status] = node.fields.nodes.flatMap((field) => statusField.safeParse(field).data ?? []);
    return { id: node.id, title: node.title, status };
  }
  // GitHub answers alike for a project that is missing and one that is hidden.
  throw new HaltError(
    'missing-permission',
    `The project ${url} ${node ? 'is read-only for this token' : 'does not exist, or this token may not see it'}. It needs an App or a personal token.`,
    PROJECT_TOKEN_MEND,
  );
}

const itemNode = withId.extend({
  isArchived: z.boolean(),
  project: withId,
  fieldValueByName: z.object({ optionId: z.string().nullish() }).nullable(),
});
const issueNode = withId.extend({
  number: z.number(),
  projectItems: z.object({ nodes: z.array(itemNode.nullable()) }),
});

/** Reads the cards through their issues, since a project may hold thousands of other items. */
export async function readCards(github: GitHub, project: Project, numbers: number[]): Promise<Card[]> {
  const cards: Card[] = [];
  for (const batch of batches(numbers, ISSUES_PER_QUERY)) {
    const query = `query ($owner: String!, $repo: String!) { repository(owner: $owner, name: $repo) {
      ${batch.map((number) => `i${number}: issue(number: ${number}) { ...Card }`).join(' ')}
    } }
    fragment Card on Issue { id number projectItems(first: 50, includeArchived: true) { nodes {
      id isArchived project { id }
      fieldValueByName(name: "Status") { ... on ProjectV2ItemFieldSingleSelectValue { optionId } }
    } } }`;
    const issues = await github.queryRepository(query, {}, z.record(z.string(), issueNode));
    for (const { id, number, projectItems } of Object.values(issues)) {
      const item = projectItems.nodes.find((each) => each?.project.id === project.id);
      const option = item?.fieldValueByName?.optionId ?? undefined;
      cards.push({ number, issue: id, item: item?.id, option, archived: item?.isArchived });
    }
  }
  return cards;
}

/** Sends one mutation for each input, several to a request. Both that are used here do no harm twice. */
async function mutateEach<T>(
  github: GitHub,
  { name, type, selection }: Record<'name' | 'type' | 'selection', string>,
  inputs: object[],
  answer: z.ZodType<T>,
): Promise<T[]> {
  const answers: T[] = [];
  for (const batch of batches(inputs, MUTATIONS_PER_REQUEST)) {
    const parameters = Object.fromEntries(batch.map((input, at) => [`m${at}`, input]));
    const aliases = Object.keys(parameters);
    const mutation = `mutation (${aliases.map((alias) => `$${alias}: ${type}!`).join(', ')}) {
      ${aliases.map((alias) => `${alias}: ${name}(input: $${alias}) { ${selection} }`).join(' ')}
    }`;
    const given = await github.mutate(mutation, {
      parameters,
      needs: NEEDS,
      answer: z.record(z.string(), z.unknown()),
      ifLost: 'repeat',
    });
    answers.push(...aliases.map((alias) => answer.parse(given[alias])));
  }
  return answers;
}

/** Adds the cards' issues to the project, and stores each new item on its card. */
export async function addCards(github: GitHub, project: Project, cards: Card[]): Promise<void> {
  const added = await mutateEach(
    github,
    { name: 'addProjectV2ItemById', type: 'AddProjectV2ItemByIdInput', selection: 'item { id }' },
    cards.map(({ issue }) => ({ projectId: project.id, contentId: issue })),
    z.object({ item: withId }),
  );
  cards.forEach((card, at) => (card.item = added[at]?.item.id));
}

export async function saveStatuses(github: GitHub, project: Project, cards: Card[]): Promise<void> {
  await mutateEach(
    github,
    {
      name: 'updateProjectV2ItemFieldValue',
      type: 'UpdateProjectV2ItemFieldValueInput',
      selection: 'projectV2Item { id }',
    },
    cards.map(({ item, option }) => ({
      projectId: project.id,
      fieldId: project.status?.id,
      itemId: item,
      value: { singleSelectOptionId: option },
    })),
    ignored,
  );
}
