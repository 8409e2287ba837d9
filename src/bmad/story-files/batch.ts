import { code, truncate } from '../../base/markdown/escape.js';
import { asHalt, haltKind, type Halt } from '../../domain/halt.js';
import { epicOf, isOver, type Planning, type Story } from '../../plan-formats/index.js';
import { StopEarly } from './story-branch.js';

/** Halts that the next story would meet too. */
const OF_THE_WHOLE_RUN = [
  'missing-agent',
  'missing-checks',
  'missing-isolation',
  'missing-permission',
  'bad-config',
  'base-failing',
  'push-refused',
];
/** In characters, for all causes together. A halt's message may have 4,000. */
const MAX_CAUSES = 3000;

/** The stories of one run that have failed, and those that wait for them. */
export class Failures {
  private readonly failed: { id: string; halt: Halt }[] = [];
  private readonly heldBack: string[] = [];
  private isCutShort = false;

  /** Whether the story, or its epic, depends on one that was not built. It is then noted as waiting. */
  holdBack(planning: Planning, story: Story): boolean {
    const unbuilt = [...this.failed.map(({ id }) => id), ...this.heldBack];
    const earlierEpics = planning.epics.filter(({ id }) => epicOf(planning, story)?.dependsOn.includes(id));
    const needed = [
      ...story.dependsOn,
      ...earlierEpics.flatMap(({ stories }) => stories.map(({ id }) => id)),
    ];
    const waits = !isOver(story) && needed.some((id) => unbuilt.includes(id));
    if (waits) this.heldBack.push(story.id);
    return waits;
  }

  /** Notes why a story stopped. Returns whether the run can go on with others. */
  add({ id }: Story, error: unknown): boolean {
    const halt = error instanceof StopEarly ? error.halt : asHalt(error, 'execute-story');
    if (halt) this.failed.push({ id, halt });
    this.isCutShort =
      !halt || haltKind(halt.reason_code) === 'temporary' || OF_THE_WHOLE_RUN.includes(halt.reason_code);
    return !this.isCutShort;
  }

  /** Ends a run that has not built everything. Its halt has the code of the first failure, and names them all. */
  report(selected: number): void {
    const [first] = this.failed;
    if (!first && !this.isCutShort) return;
    if (!first || selected === 1) throw new StopEarly(first?.halt);
    const share = Math.floor(MAX_CAUSES / this.failed.length);
    const lines = this.failed.map(({ id, halt }) =>
      truncate(`Story ${code(id)} stopped with ${halt.reason_code}: ${halt.message}`, share),
    );
    if (this.heldBack.length > 0)
      lines.push(
        truncate(`Not started, since they depend on that: ${this.heldBack.map(code).join(', ')}.`, 900),
      );
    throw new StopEarly({ ...first.halt, message: lines.join('\n') });
  }
}
