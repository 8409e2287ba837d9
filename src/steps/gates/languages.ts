import type { Language } from '../../base/syntax/index.js';
import type { Emptier } from './proof/emptying/emptier.js';
import { emptyCSharp } from './proof/emptying/csharp.js';
import { emptyGo } from './proof/emptying/go.js';
import { emptyJava } from './proof/emptying/java.js';
import { emptyJavaScript, emptyTypeScript } from './proof/emptying/javascript.js';
import { emptyPhp } from './proof/emptying/php.js';
import { emptyPython } from './proof/emptying/python.js';
import { emptyRuby } from './proof/emptying/ruby.js';
import { emptyRust } from './proof/emptying/rust.js';
import type { Conventions } from './rules/test-integrity/languages/conventions.js';
import { csharp } from './rules/test-integrity/languages/csharp.js';
import { go } from './rules/test-integrity/languages/go.js';
import { java } from './rules/test-integrity/languages/java.js';
import { javascript } from './rules/test-integrity/languages/javascript.js';
import { php } from './rules/test-integrity/languages/php.js';
import { python } from './rules/test-integrity/languages/python.js';
import { ruby } from './rules/test-integrity/languages/ruby.js';
import { rust } from './rules/test-integrity/languages/rust.js';

/** For each language, how its tests are written and how its functions are emptied. */
export const LANGUAGE_SUPPORT: Record<Language, { tests: Conventions; empty: Emptier }> = {
  csharp: { tests: csharp, empty: emptyCSharp },
  go: { tests: go, empty: emptyGo },
  java: { tests: java, empty: emptyJava },
  javascript: { tests: javascript, empty: emptyJavaScript },
  php: { tests: php, empty: emptyPhp },
  python: { tests: python, empty: emptyPython },
  ruby: { tests: ruby, empty: emptyRuby },
  rust: { tests: rust, empty: emptyRust },
  typescript: { tests: javascript, empty: emptyTypeScript },
};
