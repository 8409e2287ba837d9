import { existsSync, readFileSync } from 'node:fs';
import { withImageFiles } from '../../../src/systems/agent/images.js';
import { isAttachment } from '../../../src/systems/github/issues/attachments.js';
import { parseConfig } from '../../../src/domain/config/config.js';
import { describeUnseen, imagesIn } from '../../../src/steps/runtime/images.js';
import { startWorld } from '../../e2e/world.js';

const PNG = Buffer.from('\x89PNG\r\n\x1a\n and its pixels', 'latin1');

test.each([
  ['https://github.com/user-attachments/assets/0a1b-2c', true],
  ['https://github.com/owner/repo/assets/12/0a1b-2c', true],
  ['https://user-images.githubusercontent.com/12/3-0a1b.png', true],
  ['http://github.com/user-attachments/assets/0a1b', false],
  ['https://github.com/user-attachments/assets/../../owner/repo/raw/main/a.png', false],
  ['https://github.com.example.com/user-attachments/assets/0a1b', false],
  ['https://github.com@example.com/user-attachments/assets/0a1b', false],
  ['https://raw.githubusercontent.com/owner/repo/main/a.png', false],
])('%s is an attachment: %s', (url, expected) => {
  expect(isAttachment({ serverUrl: 'https://github.com' }, url)).toBe(expected);
});

test("a ticket's attachments become files for the agent, and it is told of each image that it does not get", async () => {
  const world = await startWorld({ workflows: false });
  const { url, downloads } = world.hub;
  const at = (name) => `/user-attachments/assets/${name}`;
  downloads.set(at('public'), new URL(at('stored'), url)).set(at('stored'), PNG);
  downloads.set(`${at('private')}.png?jwt=signed&v=4`, PNG);
  downloads.set(at('video'), Buffer.from('ftyp')).set(at('huge'), Buffer.concat([PNG], 6 * 2 ** 20));
  downloads.set(at('away'), new URL('/elsewhere.png', url)).set('/elsewhere.png', PNG);
  const body = [
    `![A shot](${url}${at('public')}) <img width="9" src="${url}${at('private')}" />`,
    ...['video', 'huge', 'away', 'gone'].map((name) => url + at(name)),
    `![](${url}/elsewhere.png) and [a link](${url}/page)`,
  ].join('\n');
  const issue = await world.maintainer.openIssue({ title: 'Looks wrong', body });

  const images = await imagesIn(await world.context(), [body], [issue]);
  const [prompt, paths] = await withImageFiles('Look.', images, async (whole, files) => {
    expect(files.paths.map((path) => readFileSync(path))).toEqual([PNG, PNG]);
    return [whole, files.paths];
  });
  expect(prompt.match(/[\w.]+ (is the file|was not seen).*/g)).toEqual([
    `public is the file ${paths[0]}`,
    `private is the file ${paths[1]}`,
    "elsewhere.png was not seen: only GitHub's own attachments are fetched",
    'video was not seen: it is no PNG, JPEG, GIF or WebP image',
    ...['huge', 'away', 'gone'].map(
      (name) => `${name} was not seen: it could not be fetched, or is larger than 5 MB`,
    ),
  ]);
  expect(paths.filter((path) => existsSync(path))).toEqual([]);
});

test('people are told of an image that was not fetched, and of one that the agent may be blind to', () => {
  const config = parseConfig(Buffer.from('agent: claude\nroles: { reviewer: { agent: opencode } }'));
  const images = [
    { url: 'a.png', unseen: 'it is gone' },
    { url: 'b.png', format: 'png', bytes: PNG },
  ];
  const gone = 'The image `a.png` was not seen: it is gone.';
  expect(describeUnseen(images, config, 'engineer')).toEqual([gone]);
  expect(describeUnseen(images, config, 'reviewer')).toEqual([
    gone,
    'The image `b.png` was not seen, unless the model behind `opencode` reads images.',
  ]);
});
