import { ArrowRight } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "../_ui/link.tsx";

/** The way on to an exercise. */
export function OnwardLink({ href, children }: { href: string; children: ReactNode }): ReactNode {
  return (
    <Link
      href={href}
      className="inline-flex min-h-11 items-center gap-2 rounded-lg bg-accent px-4 py-1.5 text-base font-medium text-on-accent hover:opacity-90"
    >
      <span className="min-w-0">{children}</span>
      <ArrowRight className="size-4 shrink-0" aria-hidden />
    </Link>
  );
}
