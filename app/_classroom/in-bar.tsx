import type { ReactNode } from "react";
import { createPortal } from "react-dom";
import { store, useStore } from "../_client/store.ts";

const slot = store<HTMLElement | null>(null);

/** The place in a student's bar for what only the open workspace knows. */
export const BarSlot = (): ReactNode => <div ref={slot.set} className="contents" />;

/** Draws `about` and then `children` in the student's bar, so that a workspace needs no strip of its own. */
export function InBar({ about, children }: { about: ReactNode; children: ReactNode }): ReactNode {
  const place = useStore(slot);
  return (
    place &&
    createPortal(
      <>
        <p className="@container min-w-0 flex-1 truncate text-muted">
          <span className="@max-[3.4rem]:sr-only">{about}</span>
        </p>
        <div className="flex shrink-0 items-center *:h-6! max-lg:*:text-xs lg:gap-1 lg:*:h-7!">{children}</div>
      </>,
      place,
    )
  );
}
