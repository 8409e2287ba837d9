import { isScalar, parseDocument } from 'yaml';
import type { VersionFile } from './version-file.js';

const PLACES = {
  'package.json': [['version']],
  'package-lock.json': [['version'], ['packages', '', 'version']],
};

/** JSON is YAML, and the YAML parser tells where each value stands, so nothing else in the file changes. */
function find(json: string, paths: string[][]) {
  const document = parseDocument(json, { uniqueKeys: false });
  return paths.flatMap((path) => {
    const node: unknown = document.getIn(path, true);
    return isScalar(node) && node.range
      ? [{ value: String(node.value), start: node.range[0], end: node.range[1] }]
      : [];
  });
}

export const npm: VersionFile = {
  read: async (file) => find((await file('package.json')) ?? '', PLACES['package.json'])[0]?.value,

  async write(file, version) {
    const changed = new Map<string, string>();
    for (const [path, places] of Object.entries(PLACES)) {
      const json = await file(path);
      if (json === undefined) continue;
      const lastFirst = find(json, places).sort((a, b) => b.start - a.start);
      changed.set(
        path,
        lastFirst.reduce(
          (text, { start, end }) => `${text.slice(0, start)}"${version}"${text.slice(end)}`,
          json,
        ),
      );
    }
    return changed;
  },
};
