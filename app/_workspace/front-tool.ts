import { storesOf } from "../_client/store.ts";

/** The tool that this person has in front, for each sheet. */
export const frontTool = storesOf<string | null>(null);

export const showTool = (sheetId: string, toolId: string): void => frontTool(sheetId).set(toolId);
