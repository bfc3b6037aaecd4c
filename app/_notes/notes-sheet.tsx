import type { ReactNode } from "react";

export const NotesSheet = (): ReactNode => null;
