import type { ExportView } from "@stackroom/files";
import { createContext } from "react";
import type { Command } from "./commands.ts";

export type FileActions = {
  /** Opening files. A viewer has none. */
  inward: Command[];
  /** Exporting and printing. */
  outward: Command[];
  /** Opens the export dialog on a view of the sheet in front, or on the whole workspace. */
  exportView: (view: ExportView | "workspace") => void;
};

/** Null in an exercise, where an exported conversion would give the answer away. */
export const FilesContext = createContext<FileActions | null>(null);
