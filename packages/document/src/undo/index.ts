export { UndoHistory, type UndoOutcome } from "./history.ts";
export { reviewMerge } from "./mend.ts";
export { asUndo } from "./yielding.ts";
