// An Epic of 90 Stories against one of 9.
import { atMost, reaches } from './shared/rows.js';
import { runEpic } from './shared/run-epic.js';

export default async function scale() {
  const small = await runEpic(3);
  const large = await runEpic(30);
  const ratio = (name, unit) =>
    atMost(
      `Ten times the size: ${name}, ${Math.round(large[name])} against ${Math.round(small[name])}${unit}`,
      large[name] / small[name],
      12,
    );
  return [
    reaches(`Ten times the size, in ${Math.round(large.hours)} simulated hours`, large.stage, 'released'),
    atMost('`advance` with nothing to do: calls', large.idle.length, 12),
    atMost('Writes among those', large.idle.filter(({ write }) => write).length, 0),
    ratio('calls', ''),
    ratio('seconds', ''),
    ratio('memory', ' MB'),
  ];
}
