import type { ReactNode } from "react";

export const AccountMenu = (): ReactNode => null;
