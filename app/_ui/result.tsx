import { LoaderCircle } from "lucide-react";
import type { ReactNode } from "react";
import type { Computation } from "../_client/compute.ts";
import { Button } from "./button.tsx";
import { Notice } from "./notice.tsx";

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

type Props<Answer> = { of: Computation<Answer>; children: (answer: Answer) => ReactNode };

/** A computation in each of its states. While a new answer is on its way, the old one stays, and fades. */
export function Result<Answer>({ of, children }: Props<Answer>): ReactNode {
  if (of.error) {
    return (
      <Notice tone={of.cancelled ? "info" : "bad"}>
        {of.error}
        {of.retry && (
          <Button onClick={of.retry} className="mt-2 flex">
            Try again
          </Button>
        )}
      </Notice>
    );
  }
  if (of.answer === undefined) return of.busy && <Working cancel={of.cancel} />;
  return (
    <div className="relative" aria-busy={of.busy}>
      <div className={of.busy ? "space-y-4 opacity-40 transition-opacity delay-300" : "space-y-4"}>
        {children(of.answer)}
      </div>
      {of.busy && (
        <div className="absolute top-0 right-0 animate-appear rounded-lg border bg-surface pl-3 shadow-float">
          <Working cancel={of.cancel} />
        </div>
      )}
    </div>
  );
}
