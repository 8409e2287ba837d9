import type { Observation } from '../../../../domain/findings/finding.js';

const ROOT = /^["']?(?:root|0)(?::\w+)?["']?$/;
const AS_ROOT = {
  rule: 'root-container',
  summary: 'The container runs as root.',
  fix: 'Run it as a user without privileges.',
};

export function imageFaults(image: string, line: number): Observation[] {
  const [, tag = 'latest'] = /:([^:/]+)$/.exec(image) ?? [];
  if (!image || image === 'scratch' || /[${]/.test(image) || tag !== 'latest') return [];
  return [
    {
      rule: 'unpinned-image',
      severity: 'MEDIUM',
      line,
      proof: image,
      summary: `The image ${image} has no version, so it changes unseen.`,
      fix: 'Name a version or a digest.',
    },
  ];
}

export function dockerfileFaults(text: string): Observation[] {
  const faults: Observation[] = [];
  /** Who each stage runs as. A stage that is built on another starts as that one ended. */
  const stages = new Map<string, { line: number; user?: string }>();
  let last: { line: number; user?: string } | undefined;
  text.split('\n').forEach((content, index) => {
    const line = index + 1;
    const [, image, name] = /^\s*FROM\s+(?:--\S+\s+)*(\S+)(?:\s+AS\s+(\S+))?\s*$/i.exec(content) ?? [];
    const [, user] = /^\s*USER\s+(\S+)\s*$/i.exec(content) ?? [];
    if (user && last) Object.assign(last, { line, user });
    if (!image) return;
    const earlier = stages.get(image.toLowerCase());
    if (!earlier) faults.push(...imageFaults(image, line));
    last = { line, user: /nonroot|rootless|unprivileged/.test(image) ? 'nonroot' : earlier?.user };
    if (name) stages.set(name.toLowerCase(), last);
  });
  if (!last || !ROOT.test(last.user ?? 'root')) return faults;
  return [...faults, { ...AS_ROOT, severity: last.user ? 'MEDIUM' : 'LOW', line: last.line }];
}

/** For Compose and Kubernetes. These are read by the line, since a chart's templates are not YAML. */
export function deploymentFaults(text: string): Observation[] {
  if (!/^(?:services|apiVersion):/m.test(text)) return [];
  return text.split('\n').flatMap((content, index): Observation[] => {
    const [, key, value = ''] =
      /^[\s-]*(image|user|runAsUser|privileged):\s*["']?([^\s"']+)/.exec(content) ?? [];
    if (key === 'image') return imageFaults(value, index + 1);
    const isRoot = key === 'privileged' ? value === 'true' : ROOT.test(value);
    return isRoot ? [{ ...AS_ROOT, severity: 'MEDIUM', line: index + 1, proof: content.trim() }] : [];
  });
}
