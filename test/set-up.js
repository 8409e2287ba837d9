import { rmSync } from 'node:fs';
import { copySuite, temporaryFolder } from '../sandbox/suite.js';

export default function shareSuite() {
  const folder = copySuite(temporaryFolder('suite'));
  process.env.EPICLINE_SANDBOX_SUITE = folder;
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
}
