import type { Rule } from '../rule.js';
import { claims } from './claims.js';
import { hygiene } from './hygiene.js';
import { releaseReadiness } from './release-readiness.js';
import { testIntegrity } from './test-integrity.js';

export const RULES: Rule[] = [hygiene, testIntegrity, claims, releaseReadiness];
