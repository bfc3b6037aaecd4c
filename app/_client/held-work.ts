// The documents that this tab holds in memory. One whose edits are kept nowhere else is held on after its page is left.
import { store } from "./store.ts";

export type HeldWork = {
  /** The name of its copy's database. */
  name: string;
  title: () => string;
  /** The whole document, as one Yjs update. */
  read: () => Uint8Array;
  saveAsFile: () => void;
  /** Stops writing its copy. */
  stopCopying: () => void;
  /** Lets it go, with whatever is unsaved. */
  drop: () => void;
  /** It has edits that are neither on the server nor in its copy, and will not be in a moment. */
  isAtRisk: boolean;
  /** Its page has been left. */
  isLeft: boolean;
};

export const heldWork = store<HeldWork[]>([]);

export const heldAs = (name: string): HeldWork[] => heldWork.get().filter((work) => work.name === name);
