// Amazon Bedrock's way to stream Anthropic's Messages API: each event is a binary frame of an AWS event stream.
import { crc32 } from 'node:zlib';
import { anthropic } from './anthropic.js';

const TEXT_HEADER = 7;

function number(value, bytes) {
  const buffer = Buffer.alloc(bytes);
  buffer.writeUIntBE(value, 0, bytes);
  return buffer;
}

const header = ([name, value]) => [
  ...[number(name.length, 1), Buffer.from(name)],
  ...[number(TEXT_HEADER, 1), number(value.length, 2), Buffer.from(value)],
];
const HEADERS = Buffer.concat(
  Object.entries({
    ':event-type': 'chunk',
    ':content-type': 'application/json',
    ':message-type': 'event',
  }).flatMap(header),
);

const withChecksum = (...parts) => Buffer.concat([...parts, number(crc32(Buffer.concat(parts)), 4)]);

export const bedrock = {
  ...anthropic,
  route: /^\/model\/[^/]+\/invoke-with-response-stream$/,
  contentType: 'application/vnd.amazon.eventstream',

  read: (body, request) => ({
    ...anthropic.read(body, request),
    model: decodeURIComponent(request.url.split('/')[2]),
  }),

  encode(event) {
    const bytes = Buffer.from(JSON.stringify(event)).toString('base64');
    const payload = Buffer.from(JSON.stringify({ bytes }));
    const prelude = withChecksum(number(16 + HEADERS.length + payload.length, 4), number(HEADERS.length, 4));
    return withChecksum(prelude, HEADERS, payload);
  },
};
