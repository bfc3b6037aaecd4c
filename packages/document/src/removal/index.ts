export { addsNothing, CLEARING_DEPTHS, planClearing, snapshotBeforeClearing, snapshotWithDropped } from "./clear.ts";
export type { ClearingDepth } from "./clear.ts";
export {
  /** @deprecated Use `CLEARING_DEPTHS`. */
  CLEARING_DEPTHS as CLEARING_STAGES,
  /** @deprecated Use `ClearingDepth`. */
  type ClearingDepth as ClearingStage,
} from "./clear.ts";
export { bringBack, isCleared, readDroppedEdits, type DroppedEdit } from "./dropped.ts";
export { findSalvage, keepSalvage, type Salvage } from "./salvage.ts";
export { titleOfSheet } from "../sheets.ts";
