import { z } from 'zod';
import { code } from '../../../base/markdown/escape.js';
import { decode } from '../../../base/text/encoding.js';
import { CONFIG_PATH, parseConfig } from '../../../domain/config/config.js';
import { HaltError } from '../../../domain/halt.js';
import { requireBaseBranch, type Branch, type MainBranches } from '../../../domain/state/snapshot.js';
import type { GitHub } from '../client/client.js';
import { noCommits } from '../client/failure.js';

/** The fields of a repository that `mainBranchesOf` needs. A larger query includes them to save a request. */
export const MAIN_BRANCH_FIELDS = `
  defaultBranchRef { name target { oid } }
  config: object(expression: "HEAD:${CONFIG_PATH}") { ... on Blob { oid text } }`;

const refNode = z.object({ name: z.string(), target: z.object({ oid: z.string() }) });

export const mainBranchFields = z.object({
  defaultBranchRef: refNode.nullable(),
  config: z.object({ oid: z.string().optional(), text: z.string().nullish() }).nullable(),
});

type Fields = z.infer<typeof mainBranchFields>;

/** GraphQL gives no usable text for a file that is not UTF-8. */
async function readConfigFile(github: GitHub, blob: Fields['config']): Promise<Buffer | undefined> {
  if (!blob?.oid) return undefined;
  if (typeof blob.text === 'string' && !/[\0\ufffd]/.test(blob.text)) return Buffer.from(blob.text);
  const { content } = await github.read({
    route: 'GET /git/blobs/{file_sha}',
    parameters: { file_sha: blob.oid },
    needs: 'contents: read',
    answer: z.object({ content: z.string() }),
  });
  return Buffer.from(content, 'base64');
}

async function findBranch(github: GitHub, name: string): Promise<Branch | undefined> {
  const query = `query ($owner: String!, $repo: String!, $ref: String!) {
    repository(owner: $owner, name: $repo) { ref(qualifiedName: $ref) { name target { oid } } }
  }`;
  const answer = z.object({ ref: refNode.nullable() });
  const { ref } = await github.queryRepository(
    query,
    { ref: `refs/heads/${name}` },
    answer,
    'contents: read',
  );
  return ref ? { name, head: ref.target.oid } : undefined;
}

/** The value of `base-branch`, or why it cannot be known. A fault in a file without that key does not matter here. */
function configuredBase(configFile: Buffer | undefined): string | HaltError | undefined {
  const text = (configFile && decode(configFile)) ?? '';
  if (!/^[^#\n]*base.?branch/im.test(text)) return undefined;
  try {
    return parseConfig(configFile)['base-branch'];
  } catch (error) {
    if (error instanceof HaltError) return error;
    throw error;
  }
}

export async function mainBranchesOf(github: GitHub, fields: Fields): Promise<MainBranches> {
  if (!fields.defaultBranchRef) throw noCommits();
  const defaultBranch = { name: fields.defaultBranchRef.name, head: fields.defaultBranchRef.target.oid };
  const configFile = await readConfigFile(github, fields.config);
  const onDefault = { defaultBranch, baseBranch: defaultBranch, configFile };

  const name = configuredBase(configFile);
  if (name === undefined || name === defaultBranch.name) return onDefault;
  if (name instanceof HaltError) return { ...onDefault, baseBranchFault: name };
  const baseBranch = await findBranch(github, name);
  if (baseBranch) return { ...onDefault, baseBranch };
  const baseBranchFault = new HaltError(
    'bad-config',
    `\`base-branch\` names ${code(name)}, and the repository has no such branch.`,
    `Push that branch, or correct ${CONFIG_PATH} on the default branch.`,
  );
  return { ...onDefault, baseBranchFault };
}

/** Throws if the base branch cannot be found. */
export async function readMainBranches(github: GitHub): Promise<MainBranches> {
  const query = `query ($owner: String!, $repo: String!) {
    repository(owner: $owner, name: $repo) { ${MAIN_BRANCH_FIELDS} }
  }`;
  const fields = await github.queryRepository(query, {}, mainBranchFields, 'contents: read');
  const branches = await mainBranchesOf(github, fields);
  requireBaseBranch(branches);
  return branches;
}
