import type { ReactNode } from "react";
import { Link } from "./link.tsx";

/** The way home. */
export function Logo({ named = false }: { named?: boolean }): ReactNode {
  return (
    <Link href="/" aria-label="Stackroom home" className="flex shrink-0 items-center gap-2.5 rounded-lg">
      <img src="/icon.svg" alt="" className="size-8" />
      {named && <span className="text-base font-semibold">Stackroom</span>}
    </Link>
  );
}
