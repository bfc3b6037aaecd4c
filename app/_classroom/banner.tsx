import { clsx } from "clsx";
import { CloudOff, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";

type Props = { icon: LucideIcon; tone?: "accent" | "warn"; children: ReactNode; actions?: ReactNode };

/** A strip across the page that says what state the lesson is in. */
export function Banner({ icon: Icon, tone = "accent", children, actions }: Props): ReactNode {
  return (
    <div
      role="status"
      className={clsx(
        "flex shrink-0 flex-wrap items-center gap-x-2 gap-y-1 px-4 py-1.5 max-sm:px-3 max-sm:py-0.5 max-sm:text-[13px] max-sm:[&>button]:h-8",
        tone === "warn" ? "bg-warn-soft" : "bg-accent-soft",
      )}
    >
      <Icon className={clsx("size-4 shrink-0", tone === "warn" ? "text-warn" : "text-accent")} aria-hidden />
      <p className="min-w-0 flex-1 basis-40 py-1 wrap-anywhere">{children}</p>
      {actions}
    </div>
  );
}

export const Reconnecting = (): ReactNode => (
  <Banner icon={CloudOff} tone="warn">
    Reconnecting… This page may be out of date.
  </Banner>
);
