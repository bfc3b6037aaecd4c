export { restoreSheet, restoreSnapshot } from "./restore.ts";
export { takeSnapshot } from "./snapshot.ts";
export type { SheetSnapshot, Snapshot } from "./snapshot.ts";
export { sheetsTouchedBy } from "./touched.ts";
