import { textSheet, type TextDefinition } from "./text.ts";

export const notes: TextDefinition = { ...textSheet, defaultTitle: "Notes", noun: "sheet of notes" };
