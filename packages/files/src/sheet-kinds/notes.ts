import type { SheetFiles } from "./definition.ts";
import { savedAsLines, type SavedText } from "./text.ts";

export const notes: SheetFiles<"notes", SavedText> = { saving: savedAsLines("notes"), opening: null, exports: null };
