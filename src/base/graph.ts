/** For each node, the nodes that must come before it. References to unknown nodes are ignored. */
export type Graph = ReadonlyMap<string, readonly string[]>;

/** Groups nodes so that each wave depends only on earlier ones. Nodes on or behind a loop are left out. */
export function waves(graph: Graph): string[][] {
  const waitingFor = new Map<string, number>();
  const dependents = new Map<string, string[]>([...graph.keys()].map((node) => [node, []]));
  for (const [node, before] of graph) {
    const known = [...new Set(before)].filter((other) => graph.has(other));
    waitingFor.set(node, known.length);
    for (const other of known) dependents.get(other)?.push(node);
  }
  const release = (node: string) => {
    const left = (waitingFor.get(node) ?? 0) - 1;
    waitingFor.set(node, left);
    return left === 0;
  };

  const result: string[][] = [];
  let wave = [...graph.keys()].filter((node) => waitingFor.get(node) === 0);
  while (wave.length > 0) {
    result.push(wave);
    wave = wave.flatMap((node) => dependents.get(node) ?? []).filter(release);
  }
  return result;
}

/** One loop, with its first node repeated at the end. */
export function findLoop(graph: Graph): string[] | undefined {
  const ordered = new Set(waves(graph).flat());
  const stuck = (node: string) => graph.has(node) && !ordered.has(node);
  const path = new Set<string>();
  // Every stuck node waits for another stuck node, so the walk must come back on itself.
  let node = [...graph.keys()].find(stuck);
  while (node !== undefined && !path.has(node)) {
    path.add(node);
    node = graph.get(node)?.find(stuck);
  }
  if (node === undefined) return undefined;
  const walked = [...path];
  return [...walked.slice(walked.indexOf(node)), node];
}

/** The chain with the greatest total weight, from its first node to its last. */
export function criticalPath(graph: Graph, weightOf: (node: string) => number): string[] {
  const chains = new Map<string, { weight: number; previous: string | undefined }>();
  const weight = (node: string | undefined) => (node === undefined ? 0 : (chains.get(node)?.weight ?? 0));
  const heaviest = (nodes: Iterable<string>) =>
    [...nodes].reduce<string | undefined>(
      (best, node) => (weight(node) > weight(best) ? node : best),
      undefined,
    );
  for (const node of waves(graph).flat()) {
    const previous = heaviest(graph.get(node) ?? []);
    chains.set(node, { weight: weight(previous) + weightOf(node), previous });
  }
  const path: string[] = [];
  for (let node = heaviest(chains.keys()); node !== undefined; node = chains.get(node)?.previous)
    path.push(node);
  return path.reverse();
}
