import type { Planning } from '../model.js';
import type { Store } from '../store.js';

/** `store` reads the folder that was asked for. If one file was asked for, `file` is its path and `store` reads its folder. */
export interface PlanFormat {
  /** As people call it in a sentence. */
  title: string;
  /** Whether these files are in this format. It should look at little more than names. */
  recognises(store: Store, file: string | undefined): boolean;
  read(store: Store, file: string | undefined): Planning | undefined;
}
