// Finds the images in what people wrote, and fetches those that an agent may be shown.
import { basename } from 'node:path/posix';
import { code, truncate } from '../../base/markdown/escape.js';
import { agentFor, kindOf, type AgentKind } from '../../domain/config/agent-choice.js';
import type { Config } from '../../domain/config/config.js';
import type { Image } from '../../systems/agent/images.js';
import type { Connection } from '../../systems/github/client/connection.js';
import { fetchAttachment, isAttachment, signedAddresses } from '../../systems/github/issues/attachments.js';
import type { Context } from './context.js';

const MAX_IMAGES = 8;
/** Models refuse larger ones. */
const MAX_MEGABYTES = 5;
const EMBEDDED = /(?:!\[[^\]\n]{0,300}\]\(\s*<?|<img\s[^>]{0,500}?\bsrc=["']?)(https?:\/\/[^\s"'<>)]+)/gi;
const ANY_ADDRESS = /https?:\/\/[^\s"'<>)\]]*[\w/]/g;

/** By their first bytes, the formats that every model takes. */
const FORMATS = { png: /^\x89PNG/, jpg: /^\xff\xd8\xff/, gif: /^GIF8/, webp: /^RIFF.{4}WEBP/s };

/** The addresses of the images that a text embeds, and of the attachments that it only links to. */
export function imageAddresses(connection: Connection, text: string): string[] {
  const embedded = [...text.matchAll(EMBEDDED)].map(([, url = '']) => url);
  const linked = (text.match(ANY_ADDRESS) ?? []).filter((url) => isAttachment(connection, url));
  return [...new Set([...embedded, ...linked])];
}

function imageFrom(url: string, bytes: Buffer | undefined): Image {
  if (!bytes) return { url, unseen: `it could not be fetched, or is larger than ${MAX_MEGABYTES} MB` };
  const start = bytes.toString('latin1', 0, 12);
  const [format] = Object.entries(FORMATS).find(([, signature]) => signature.test(start)) ?? [];
  return format ? { url, format, bytes } : { url, unseen: 'it is no PNG, JPEG, GIF or WebP image' };
}

/** These are given the files, and do not report whether their model could take them. */
const MAY_BE_BLIND: AgentKind[] = ['command', 'opencode'];

const nameOf = ({ url }: Image) => `The image ${code(truncate(url, 150))}`;

/** Tells people of each image that the agent of a role did not see, or may not have seen. */
export function describeUnseen(images: Image[] = [], config: Config, role: string): string[] {
  const agent = kindOf(agentFor(config, role));
  return images.flatMap((image) => {
    if ('unseen' in image) return `${nameOf(image)} was not seen: ${image.unseen}.`;
    return MAY_BE_BLIND.includes(agent)
      ? `${nameOf(image)} was not seen, unless the model behind ${code(agent)} reads images.`
      : [];
  });
}

/** `texts` are those that the agent reads, the most important first. `issues` are where they were written. */
export async function imagesIn(
  { github, log }: Pick<Context, 'github' | 'log'>,
  texts: (string | undefined)[],
  issues: number[],
): Promise<Image[]> {
  const { connection } = github;
  // An image that does not arrive is reported, and is no reason to stop.
  const download = (url: string) =>
    fetchAttachment(connection, url, MAX_MEGABYTES * 2 ** 20).catch(() => undefined);
  let signed: string[] | undefined;
  const downloadSigned = async (url: string) => {
    signed ??= (await Promise.all(issues.map((issue) => signedAddresses(github, issue)))).flat();
    const address = signed.find((each) => each !== url && each.includes(basename(url)));
    return address ? download(address) : undefined;
  };

  const images: Image[] = [];
  let fetched = 0;
  for (const url of imageAddresses(connection, texts.join('\n'))) {
    if (!isAttachment(connection, url))
      images.push({ url, unseen: "only GitHub's own attachments are fetched" });
    else if (fetched++ >= MAX_IMAGES) images.push({ url, unseen: `an agent gets at most ${MAX_IMAGES}` });
    else images.push(imageFrom(url, (await download(url)) ?? (await downloadSigned(url))));
  }
  for (const image of images) if ('unseen' in image) log(`${nameOf(image)} was not seen: ${image.unseen}.`);
  return images;
}
