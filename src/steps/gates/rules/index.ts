import type { Rule } from '../rule.js';
import { claims } from './claims.js';
import { dependencies } from './dependencies.js';
import { dependencyReview } from './dependency-review.js';
import { devops } from './devops.js';
import { docsFreshness } from './docs-freshness.js';
import { hygiene } from './hygiene.js';
import { migrationSafety } from './migration-safety.js';
import { productionReadiness } from './production-readiness.js';
import { releaseReadiness } from './release-readiness.js';
import { testGaming } from './test-gaming/index.js';
import { testIntegrity } from './test-integrity/index.js';

export const RULES: Rule[] = [
  hygiene,
  testIntegrity,
  testGaming,
  claims,
  dependencies,
  dependencyReview,
  devops,
  productionReadiness,
  docsFreshness,
  releaseReadiness,
  migrationSafety,
];
