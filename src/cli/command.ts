import type { Flags } from './flags.js';
import type { Printed } from './print.js';

export interface CliCommand {
  synopsis: string;
  does: string;
  /** What its JSON holds beside the halt, so that a script which reads one field never mistakes a halt for a pass. */
  onHalt?: object;
  load: () => Promise<{ run: (flags: Flags) => Promise<Printed> }>;
}
