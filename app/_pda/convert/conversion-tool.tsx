import type { ReactNode } from "react";

export const PdaConversionTool = (): ReactNode => null;
