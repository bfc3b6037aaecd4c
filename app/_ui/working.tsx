import { LoaderCircle } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "./button.tsx";

/** Appears only after a moment, so that a quick answer does not flicker. */
export function Working({ label = "Working…", cancel }: { label?: string; cancel?: () => void }): ReactNode {
  return (
    <div role="status" className="flex h-9 animate-appear items-center gap-2 text-muted">
      <LoaderCircle className="size-4 animate-spin" aria-hidden />
      {label}
      {cancel && (
        <Button look="quiet" onClick={cancel}>
          Cancel
        </Button>
      )}
    </div>
  );
}
