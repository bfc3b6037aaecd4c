export { addsNothing, CLEARING_STAGES, planClearing, snapshotBeforeClearing, snapshotWithDropped } from "./clear.ts";
export type { ClearingStage } from "./clear.ts";
export { bringBack, isCleared, readDroppedEdits, type DroppedEdit } from "./dropped.ts";
export { findSalvage, keepSalvage, type Salvage } from "./salvage.ts";
export { titleOfSheet } from "../sheets.ts";
