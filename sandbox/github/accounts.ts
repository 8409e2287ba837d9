import { randomBytes } from 'node:crypto';
import { HttpError } from './errors.js';

export interface User {
  id: number;
  login: string;
  type: string;
  role?: string;
}

/** A level for each scope, as under `permissions` in a workflow. */
export type Permissions = Record<string, string>;

const person = (id: number, login: string, role: string): User => ({ id, login, type: 'User', role });
const bot = (id: number, name: string): User => ({ id, login: `${name}[bot]`, type: 'Bot' });

export const USERS = {
  admin: person(100, 'admin', 'admin'),
  maintainer: person(101, 'maintainer', 'write'),
  triager: person(102, 'triager', 'triage'),
  outsider: person(103, 'outsider', 'read'),
  actions: bot(41898282, 'github-actions'),
  app: bot(104, 'sample-app'),
  dependabot: bot(49699333, 'dependabot'),
};

export const ALL_WRITE = {
  actions: 'write',
  contents: 'write',
  issues: 'write',
  'pull-requests': 'write',
  statuses: 'write',
};

const LEVELS = ['none', 'read', 'write'];

export function covers(granted = 'none', needed: string) {
  return LEVELS.indexOf(granted) >= LEVELS.indexOf(needed);
}

/** The holder of one token. A person's rights come from their role, a bot's from the token's permissions. */
export class Caller {
  token = `ghs_${randomBytes(18).toString('hex')}`;

  constructor(
    readonly user: User,
    readonly permissions?: Permissions,
    public job?: { kill(): void },
  ) {}

  /** What the default token does starts almost no workflow. */
  get isDefaultToken() {
    return this.user === USERS.actions;
  }

  /** `need` is `scope:level`, or several joined by `|`. A `!` marks a write that any reader may make. */
  can(need: string) {
    return need.split('|').some((one) => {
      const [scope, level] = one.replace('!', '').split(':');
      if (this.permissions) return scope === 'metadata' || covers(this.permissions[scope], level);
      if (this.user.role === 'admin' || ['administration', 'secrets'].includes(scope))
        return this.user.role === 'admin';
      return (
        level === 'read' ||
        need.endsWith('!') ||
        this.user.role === 'write' ||
        (this.user.role === 'triage' && scope === 'issues')
      );
    });
  }

  require(need: string) {
    if (this.can(need)) return;
    throw new HttpError(
      403,
      this.permissions ? 'Resource not accessible by integration' : 'Must have push access to repository',
    );
  }
}
