import { z } from 'zod';
import { globMatcher } from '../../../base/globs.js';
import { code } from '../../../base/markdown/escape.js';
import { nameOf } from '../../../base/paths.js';
import { parseYaml } from '../../../base/yaml/document.js';
import type { Tree } from '../../../systems/git/tree.js';
import { isWorkflow } from '../../runtime/conventions/release-tools.js';

/** A workflow that publishes when a tag is pushed or a release is made. The default token starts it in neither way. */
export interface PublishingWorkflow {
  file: string;
  event: 'push' | 'release';
  /** Why starting it on the tag would not publish. Completes "because it". */
  obstacle: string | undefined;
}

const names = z.union([z.string(), z.array(z.string())]).transform((given) => [given].flat());
const inputSchema = z
  .object({ required: z.unknown().optional(), default: z.unknown().optional() })
  .optional();
const eventSchema = z.looseObject({
  tags: names.optional(),
  types: names.optional(),
  inputs: z.record(z.string(), inputSchema).optional(),
});
type Event = z.infer<typeof eventSchema>;

const workflowSchema = z.object({
  on: z.union([
    names.transform((events) => Object.fromEntries(events.map((event): [string, Event] => [event, {}]))),
    z.record(z.string(), eventSchema.catch({})),
  ]),
  jobs: z.record(z.string(), z.unknown()),
});

const PUBLISHING_NAME = /publish|release|deploy/i;
const PUBLISHES =
  /publish|deploy|twine|releaser|(?:gem|nuget|docker) push|build-push-action|gh release|"uses":"[^"]*release/i;
const ASKS_FOR_TAG = /refs\/tags|ref_type/;
const SKIPS_DISPATCH =
  /"if":"(?![^"]*== 'workflow_dispatch')[^"]*(?:event_name == '(?:push|release)'|event_name != 'workflow_dispatch'|event\.action ==)/;
const CREATES_RELEASE = /gh release create|actions\/create-release/;

/** GitHub's filters know `+` and `?` as regular expressions do. */
function matchesFilters(tag: string, filters: string[]): boolean {
  const asGlob = (filter: string) =>
    filter.replace(/(\[[^\]]+\]|[^\\])([+?])/g, '$2($1)').replace(/\*\*(?!\/)/g, '*');
  return globMatcher(filters.map(asGlob))(tag);
}

function eventFor(
  on: Record<string, Event>,
  jobs: string,
  tag: string,
): PublishingWorkflow['event'] | undefined {
  const { push, release } = on;
  if (
    release &&
    (release.types?.some((type) => /^(?:published|created|(?:pre)?released)$/.test(type)) ?? true)
  )
    return 'release';
  if (!push) return undefined;
  const runsOnTag = push.tags ? matchesFilters(tag, push.tags) : !push.branches && !push['branches-ignore'];
  // The ordinary CI often runs on tags too.
  const isForTags = (push.tags !== undefined && !on.pull_request) || ASKS_FOR_TAG.test(jobs);
  return runsOnTag && isForTags ? 'push' : undefined;
}

function obstacleTo(dispatch: Event | undefined, jobs: string): string | undefined {
  if (!dispatch) return 'has no `workflow_dispatch` trigger';
  const inputs = Object.entries(dispatch.inputs ?? {});
  const needed = inputs.find(([, input]) => input?.required === true && input.default === undefined);
  if (needed) return `needs the input ${code(needed[0])}`;
  if (inputs.some(([name, input]) => /dry/i.test(name) && String(input?.default) === 'true'))
    return 'makes a dry run by default';
  if (SKIPS_DISPATCH.test(jobs)) return 'skips steps when it is started by hand';
  if (/(?<!\|\| )github\.event\.release\.[\w.]+(?![\w.]| \|\|)/.test(jobs))
    return 'reads the release from its event';
  return CREATES_RELEASE.test(jobs)
    ? 'creates the GitHub release, which Epicline has made by then'
    : undefined;
}

/** The workflows that wait for this tag or its release. */
export async function publishingWorkflows(tree: Tree, tag: string): Promise<PublishingWorkflow[]> {
  const texts = await tree.read((await tree.paths()).filter(isWorkflow));
  return [...texts].flatMap(([path, text]) => {
    const parsed = parseYaml(Buffer.from(text), workflowSchema);
    if (parsed.faults) return [];
    const { on } = parsed.value;
    const jobs = JSON.stringify(parsed.value.jobs);
    const publishes = PUBLISHING_NAME.test(path) || PUBLISHES.test(jobs);
    const event = publishes && eventFor(on, jobs, tag);
    return event ? [{ file: nameOf(path), event, obstacle: obstacleTo(on.workflow_dispatch, jobs) }] : [];
  });
}

/** The one to name in `close.publish-workflow`, if any can be started. */
export function startableWorkflow(workflows: PublishingWorkflow[]): string | undefined {
  const startable = workflows.filter(({ obstacle }) => !obstacle).map(({ file }) => file);
  return startable.find((file) => PUBLISHING_NAME.test(file)) ?? startable[0];
}

/** What a person must do so that a workflow publishes the release. */
export function publishingAdvice(
  { file, event, obstacle }: PublishingWorkflow,
  tag: string,
): { message: string; mend: string } {
  const waitsFor = event === 'push' ? 'a pushed tag' : 'a published release';
  const message = `${code(file)} waits for ${waitsFor}, and one that the default token makes starts no workflow.`;
  if (!obstacle) {
    const mend = `After the release, run ${code(`gh workflow run ${file} --ref ${tag}`)}. Epicline does that for the workflow in \`close.publish-workflow\`.`;
    return { message, mend };
  }
  const byHand =
    event === 'push'
      ? `delete the GitHub release and push its tag yourself: ${code(`git fetch --tags && gh release delete ${tag} --yes && git push origin :refs/tags/${tag} && git push origin ${tag}`)}`
      : `publish it again yourself: ${code(`gh release edit ${tag} --draft && gh release edit ${tag} --draft=false`)}`;
  return {
    message: `${message} Epicline cannot start it, because it ${obstacle}.`,
    mend: `After the release, ${byHand}. To avoid that, give Epicline a GitHub App, or change the workflow and name it in \`close.publish-workflow\`.`,
  };
}
