import { clsx } from "clsx";
import { Hand, WifiOff } from "lucide-react";
import type { ReactNode } from "react";
import type { DashboardStudent } from "../../../server/classroom/views.ts";

export function Members({ members, className }: { members: DashboardStudent[]; className?: string }): ReactNode {
  return (
    <span className={clsx("block text-muted", className)}>
      {members.map(({ id, name, presence, handRaisedAt }, i) => (
        <span key={id}>
          {i > 0 && ", "}
          <span className={handRaisedAt || presence === "offline" ? "inline-block" : undefined}>
            {name}
            {handRaisedAt && <Hand role="img" aria-label="Hand up" className="ml-1 inline size-3.5 text-warn" />}
            {presence === "offline" && <WifiOff role="img" aria-label="Offline" className="ml-1 inline size-3" />}
          </span>
        </span>
      ))}
    </span>
  );
}
