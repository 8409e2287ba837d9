// Gives all sandboxes of a test run one copy of Epicline.
import { rmSync } from 'node:fs';
import { tsImport } from 'tsx/esm/api';

export default async function shareSuite() {
  const { copySuite, temporaryFolder } = await tsImport('../sandbox/suite.ts', import.meta.url);
  const folder = copySuite(temporaryFolder('suite'));
  process.env.EPICLINE_SANDBOX_SUITE = folder;
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
}
