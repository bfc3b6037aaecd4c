import type { ReactNode } from "react";

export const HistoryButton = (): ReactNode => null;
