import type { Planning } from '../model.js';
import type { Store } from '../store.js';

/** In both functions, `store` is the folder that was asked for, or the one that holds the `file` that was. */
export interface PlanFormat {
  /** As people call it in a sentence. */
  title: string;
  /** Whether these files are in this format. It should look at little more than names. */
  recognises(store: Store, file: string | undefined): boolean;
  read(store: Store, file: string | undefined): Planning | undefined;
}
