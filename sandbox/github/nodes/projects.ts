import type { Caller } from '../accounts.js';
import type { Hub } from '../hub.js';
import type { Issue, Project, ProjectItem } from '../records.js';
import { nodeId } from '../views.js';
import { connection, graphqlError, type Page, type Part, type Viewer } from './basics.js';

/** Makes a project of the repository's organization. */
export function addProject(hub: Hub, options = ['Todo', 'In Progress', 'Done']) {
  const number = hub.projects.length + 1;
  const project: Project = {
    id: nodeId('PVT', hub.nextId()),
    number,
    title: 'Roadmap',
    field: {
      id: nodeId('PVTSSF', hub.nextId()),
      options: options.map((name) => ({ id: String(hub.nextId()), name })),
    },
    items: [],
  };
  hub.projects.push(project);
  return project;
}

/** No `permissions` of a workflow reach projects, and a project is hidden from whoever may not read it. */
const may = (caller: Caller, level: string) =>
  !caller.isDefaultToken && caller.can(`organization-projects:${level}`);

const itemNode = (project: Project, item: ProjectItem) => ({
  id: item.id,
  isArchived: Boolean(item.archived),
  project: { id: project.id },
  fieldValueByName: ({ name }: { name: string }) =>
    name === 'Status' && item.option
      ? { __typename: 'ProjectV2ItemFieldSingleSelectValue', optionId: item.option.id }
      : null,
});

export function itemsOf(
  hub: Hub,
  caller: Caller,
  issue: Issue,
  { includeArchived, ...args }: Page & { includeArchived?: boolean },
) {
  const items = (may(caller, 'read') ? hub.projects : []).flatMap((project) =>
    project.items
      .filter((item) => item.issue === issue && (includeArchived || !item.archived))
      .map((item) => itemNode(project, item)),
  );
  return connection(items, (item) => item, args);
}

function found<T>(value: T | false | undefined, what: string): T {
  if (!value) throw graphqlError('NOT_FOUND', `Could not resolve to ${what}.`);
  return value;
}

interface FieldUpdate {
  projectId: string;
  itemId: string;
  fieldId: string;
  value: { singleSelectOptionId: string };
}

export default function projectNodes({ hub, caller }: Viewer): Part {
  const byId = <Node extends { id: string }>(nodes: Node[], id: string) =>
    found(
      nodes.find((node) => node.id === id),
      `a node with the global id of '${id}'`,
    );
  const writable = (id: string) => {
    if (!may(caller, 'write')) throw graphqlError('FORBIDDEN', 'Resource not accessible by integration');
    return byId(hub.projects, id);
  };
  const projectV2 = ({ number }: { number: number }) => {
    const project = found(
      may(caller, 'read') && hub.projects[number - 1],
      `a ProjectV2 with the number ${number}`,
    );
    return {
      ...project,
      viewerCanUpdate: may(caller, 'write'),
      fields: (args: Page) =>
        connection(
          [
            { __typename: 'ProjectV2Field' },
            { __typename: 'ProjectV2SingleSelectField', name: 'Status', ...project.field },
          ],
          (field) => field,
          args,
        ),
    };
  };

  return {
    root: {
      repositoryOwner: ({ login }: { login: string }) =>
        login.toLowerCase() === hub.owner ? { __typename: 'Organization', projectV2 } : null,
      // An issue that is there already keeps its item.
      addProjectV2ItemById({ input: { projectId, contentId } }: { input: Record<string, string> }) {
        const project = writable(projectId);
        const issue = found(
          caller.can('issues:read') && hub.issues.find(({ id }) => nodeId('I', id) === contentId),
          `a node with the global id of '${contentId}'`,
        );
        const known = project.items.find((item) => item.issue === issue);
        const item = known ?? { id: nodeId('PVTI', hub.nextId()), issue };
        if (!known) project.items.push(item);
        return { item: itemNode(project, item) };
      },
      updateProjectV2ItemFieldValue({
        input: { projectId, itemId, fieldId, value },
      }: {
        input: FieldUpdate;
      }) {
        const project = writable(projectId);
        const item = byId(project.items, itemId);
        const option = byId([project.field], fieldId).options.find(
          ({ id }) => id === value.singleSelectOptionId,
        );
        if (item.archived) throw graphqlError('UNPROCESSABLE', 'The item is archived and cannot be updated');
        if (!option)
          throw graphqlError('UNPROCESSABLE', 'The single select option Id does not belong to the field');
        item.option = option;
        return { projectV2Item: itemNode(project, item) };
      },
    },
  };
}
