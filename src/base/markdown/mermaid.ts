import { oneLine, truncate } from './escape.js';

export interface GraphNode {
  id: string;
  label: string;
  after: string[];
  colour?: keyof typeof COLOURS;
}

const COLOURS = {
  green: 'fill:#dafbe1,stroke:#1a7f37,color:#1f2328',
  blue: 'fill:#ddf4ff,stroke:#0969da,color:#1f2328',
  red: 'fill:#ffebe9,stroke:#cf222e,color:#1f2328',
  grey: 'fill:#f6f8fa,stroke:#8c959f,color:#1f2328',
};

/** Past this size a graph is unreadable, and GitHub may refuse to draw it. */
const MAX_NODES = 60;

function label(text: string): string {
  return truncate(oneLine(text).replace(/`([^`]+)`/g, '$1'), 60).replace(
    /[^\p{L}\p{M}\p{N} ,.…]/gu,
    (sign) => `#${sign.codePointAt(0)};`,
  );
}

/** A left-to-right dependency graph. Ids never reach the output, so they may hold any text. */
export function graph(nodes: GraphNode[]): string {
  if (nodes.length === 0 || nodes.length > MAX_NODES) return '';
  const names = new Map(nodes.map((node, index) => [node.id, `n${index}`]));
  const lines = nodes.flatMap((node, index) => [
    `n${index}["${label(node.label)}"]:::${node.colour ?? 'grey'}`,
    ...node.after.filter((id) => names.has(id)).map((id) => `${names.get(id)} --> n${index}`),
  ]);
  const styles = Object.entries(COLOURS).map(([name, style]) => `classDef ${name} ${style}`);
  return ['```mermaid', 'flowchart LR', ...lines, ...styles, '```'].join('\n');
}
