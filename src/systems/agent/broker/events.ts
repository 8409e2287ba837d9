// Splits a model's answer into its events, as the bytes arrive.
import { z } from 'zod';
import { parseJson } from '../../../base/text/json.js';

/** Takes the complete events from the start of the bytes, as JSON text. */
type Splitter = (bytes: Buffer, hasEnded: boolean) => { events: string[]; rest: Buffer };

const serverSentEvents: Splitter = (bytes, hasEnded) => {
  const end = hasEnded ? bytes.length : bytes.lastIndexOf('\n') + 1;
  const lines = bytes.toString('utf8', 0, end).split('\n');
  const events = lines.filter((line) => line.startsWith('data:')).map((line) => line.slice('data:'.length));
  return { events, rest: bytes.subarray(end) };
};

const PRELUDE_BYTES = 12;
const CHECKSUM_BYTES = 4;
const bedrockChunk = z.object({ bytes: z.string() });

/** Each frame starts with its own length and that of its headers. Its payload holds the event in Base64. */
const awsEventStream: Splitter = (bytes) => {
  const events: string[] = [];
  let rest = bytes;
  while (rest.length >= PRELUDE_BYTES && rest.length >= rest.readUInt32BE(0)) {
    const length = Math.max(rest.readUInt32BE(0), PRELUDE_BYTES);
    const payload = rest.toString('utf8', PRELUDE_BYTES + rest.readUInt32BE(4), length - CHECKSUM_BYTES);
    const chunk = bedrockChunk.safeParse(parseJson(payload)).data;
    if (chunk) events.push(Buffer.from(chunk.bytes, 'base64').toString());
    rest = rest.subarray(length);
  }
  return { events, rest };
};

const oneDocument: Splitter = (bytes, hasEnded) => ({
  events: hasEnded ? [bytes.toString()] : [],
  rest: bytes,
});

/** The first bytes tell the form, since gateways do not all name it rightly. A frame's length starts with a zero. */
export const splitEvents: Splitter = (bytes, hasEnded) => {
  if (bytes[0] === 0) return awsEventStream(bytes, hasEnded);
  const isDocument = /^\s*[[{]/.test(bytes.toString('utf8', 0, 100));
  return (isDocument ? oneDocument : serverSentEvents)(bytes, hasEnded);
};
