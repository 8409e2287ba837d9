import type { Language } from '../../../../../base/syntax/index.js';
import type { Conventions } from './conventions.js';
import { csharp } from './csharp.js';
import { go } from './go.js';
import { java } from './java.js';
import { javascript } from './javascript.js';
import { php } from './php.js';
import { python } from './python.js';
import { ruby } from './ruby.js';
import { rust } from './rust.js';

export const CONVENTIONS: Record<Language, Conventions> = {
  javascript,
  typescript: javascript,
  python,
  go,
  rust,
  java,
  csharp,
  ruby,
  php,
};
