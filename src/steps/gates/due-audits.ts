import { agentFor } from '../../domain/config/agent-choice.js';
import type { OwnAudit } from '../../domain/config/gates.js';
import type { Gate } from '../../domain/state/attempt.js';
import { causeOf, type Trigger } from '../runtime/diff-reading/topics.js';
import { MODEL_AUDITS, ownModelAudit, type ModelAudit } from './model-audits.js';
import type { Change, Rule } from './rule.js';
import { RULES } from './rules/index.js';

export const CHECKS = 'checks';
export const RED_GREEN = 'red-green';

/** The kind says what an audit needs: git alone (`rule`), a model, or to run the repository's code. */
type Definition = { name: string; gates: Gate[]; when?: Trigger } & (
  | { kind: 'checks' | 'proof' }
  | { kind: 'rule'; rule: Rule }
  | { kind: 'command'; own: OwnAudit }
  | { kind: 'model'; modelAudit: ModelAudit }
);

/** One audit of a gate, with why it is due for this change or why not. */
export type Item = Definition & { due: boolean; why: string };

function definitions({ config }: Change): Definition[] {
  return [
    { kind: 'checks', name: CHECKS, gates: [1, 2, 3, 4] },
    ...RULES.map((rule): Definition => ({ ...rule, kind: 'rule', rule })),
    { kind: 'proof', name: RED_GREEN, gates: [1, 3] },
    ...MODEL_AUDITS.map((modelAudit): Definition => ({ ...modelAudit, kind: 'model', modelAudit })),
    ...config.gates.audits.map((own): Definition => {
      const about = { name: own.name, gates: own.gates, when: own.paths && { paths: own.paths } };
      return own.command
        ? { ...about, kind: 'command', own }
        : { ...about, kind: 'model', modelAudit: ownModelAudit(own) };
    }),
  ];
}

function select(
  gate: Gate,
  definition: Definition,
  { config, files, epic }: Change,
): Pick<Item, 'due' | 'why'> {
  const { name, kind, when } = definition;
  const not = (why: string) => ({ due: false, why });
  if (config.gates.skip.some((skipped) => skipped === name)) return not('switched off by `gates.skip`');
  if (epic && gate === 2 && kind !== 'checks') return not('the change is already on the base branch');
  if (epic && kind === 'proof') return not('each Story was proved at gate 1');
  const why = when ? causeOf(when, files) : `always at gate ${gate}`;
  if (!why) return not(`no changed ${when?.words ? 'path or word' : 'path'} calls for it`);
  if (definition.kind !== 'model') return { due: true, why };
  if (agentFor(config, definition.modelAudit.role) === 'none') return not('the config says `agent: none`');
  return files.length > 0 ? { due: true, why } : not('the change is empty');
}

/** Lists a gate's audits, and whether each is due. Every job of the gate works out the same list. */
export function planAudits(gate: Gate, change: Change): Item[] {
  // A single issue goes straight into the base branch, so its first gate does the work of the later ones too.
  const covered: Gate[] = gate === 1 && change.story?.single ? [1, 2, 3] : [gate];
  return definitions(change)
    .filter(({ gates }) => gates.some((each) => covered.includes(each)))
    .map((definition) => ({ ...definition, ...select(gate, definition, change) }));
}

export function dueAudits<Kind extends Item['kind']>(auditPlan: Item[], ...kinds: Kind[]) {
  return auditPlan.filter(
    (item): item is Item & { kind: Kind } => item.due && kinds.some((kind) => kind === item.kind),
  );
}
