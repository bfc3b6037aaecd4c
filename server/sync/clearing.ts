// What a copy of a document comes to without its deleted sheets, states, transitions and threads.
import { CLEARING_STAGES, planClearing, type ClearingStage } from "@stackroom/document";
import * as Y from "yjs";
import { changesBy } from "./integrate.ts";

/** Clears a copy of this size, stage by stage, until it has at most `enough` bytes. */
export function clearCopy(copy: Y.Doc, bytes: number, enough: number): { bytes: number; stage?: ClearingStage } {
  let result: ReturnType<typeof clearCopy> = { bytes };
  for (const stage of CLEARING_STAGES) {
    if (result.bytes > enough && changesBy(copy, planClearing(copy, stage)).length > 0) {
      result = { bytes: Y.encodeStateAsUpdate(copy).length, stage };
    }
  }
  return result;
}
