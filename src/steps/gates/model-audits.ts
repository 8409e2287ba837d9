import type { Tier } from '../../domain/config/config.js';
import type { OwnAudit } from '../../domain/config/gates.js';
import type { Gate } from '../../domain/state/attempt.js';
import type { Trigger } from './rule.js';

/** An audit in which a model reads the change with one question in mind. */
export interface ModelAudit {
  name: string;
  gates: Gate[];
  when?: Trigger;
  role: string;
  tier: Tier;
  prompt: URL;
  /** For a team's own audit: the file that says what to look for. */
  standard?: string;
}

const words = (text: string) => text.split(' ');

const SHIPPED: Omit<ModelAudit, 'role'>[] = [
  {
    name: 'clean-code',
    gates: [1, 3],
    tier: 'standard',
    prompt: new URL('./prompts/audit-clean-code.md', import.meta.url),
  },
  {
    name: 'security',
    gates: [1, 3],
    when: {
      paths: ['.github/{workflows,actions}/**', '**/Dockerfile*', '**/*.tf'],
      words: words(
        'auth authenticate authentication authorize authorization authorise oauth login password secret credential token jwt session cookie permission security crypto encrypt decrypt cors csrf sanitize sql eval exec spawn subprocess pickle deserialize upload redirect',
      ),
    },
    tier: 'high',
    prompt: new URL('./prompts/audit-security.md', import.meta.url),
  },
  {
    name: 'privacy',
    gates: [1, 3],
    when: {
      words: words(
        'email phone birthday birthdate dob ssn passport gender personal pii gdpr privacy consent analytics telemetry tracking geolocation',
      ),
    },
    tier: 'standard',
    prompt: new URL('./prompts/audit-privacy.md', import.meta.url),
  },
  {
    name: 'accessibility',
    gates: [1, 3],
    when: {
      paths: [
        '**/*.{html,htm,jsx,tsx,vue,svelte,astro,css,scss,sass,less,erb,hbs,ejs,twig,jinja,cshtml,razor,xaml}',
      ],
      words: words('aria a11y tabindex'),
    },
    tier: 'standard',
    prompt: new URL('./prompts/audit-accessibility.md', import.meta.url),
  },
  {
    name: 'architecture',
    gates: [1, 3],
    when: {
      paths: [
        '**/{package.json,pyproject.toml,go.mod,Cargo.toml,pom.xml,Gemfile,*.csproj,*.gradle}',
        '**/{*.proto,*.graphql,*.prisma,openapi.*,architecture.md}',
        '**/{architecture,adr,decisions,migrations,api,core,domain,services}/**',
      ],
      words: words('middleware plugin adapter singleton abstract'),
    },
    tier: 'high',
    prompt: new URL('./prompts/audit-architecture.md', import.meta.url),
  },
  {
    name: 'performance',
    gates: [3],
    when: {
      paths: ['**/*.sql', '**/{bench,benches,benchmarks}/**'],
      words: words(
        'query queries sql database cache fetch batch paginate pagination stream pool worker thread concurrency performance',
      ),
    },
    tier: 'standard',
    prompt: new URL('./prompts/audit-performance.md', import.meta.url),
  },
  { name: 'sre', gates: [4], tier: 'standard', prompt: new URL('./prompts/audit-sre.md', import.meta.url) },
];

export const MODEL_AUDITS: ModelAudit[] = SHIPPED.map((modelAudit) => ({
  ...modelAudit,
  role: `audit-${modelAudit.name}`,
}));

export function ownModelAudit({ name, gates, prompt: standard }: OwnAudit): ModelAudit {
  const prompt = new URL('./prompts/audit-own.md', import.meta.url);
  return { name, gates, role: 'audit-own', tier: 'standard', prompt, standard };
}
