import type { ReactNode } from "react";
import { Boundary } from "../_ui/boundary.tsx";

type Props = { brief: ReactNode; children: ReactNode; below?: ReactNode };

/** The question beside the answer. On a phone, the answer comes between the question and what is `below` it. */
export function Columns({ brief, children, below }: Props): ReactNode {
  return (
    <div className="flex min-h-0 flex-1 flex-col @4xl:grid @4xl:grid-cols-[minmax(24rem,2fr)_minmax(0,3fr)] @4xl:grid-rows-1">
      <div className="relative min-w-0 bg-paper @max-4xl:contents @4xl:overflow-y-auto @4xl:border-r">
        <div className="min-w-0 space-y-3 bg-paper p-4 max-sm:space-y-1.5 max-sm:px-3 max-sm:py-2.5 @max-4xl:border-b">
          {brief}
        </div>
        {below && (
          <div className="order-last min-w-0 space-y-4 border-t p-4">
            <Boundary>{below}</Boundary>
          </div>
        )}
      </div>
      <section
        aria-label="Your answer"
        className="relative flex min-w-0 flex-col @max-4xl:lg:min-h-96 @4xl:min-h-0 @4xl:overflow-y-auto"
      >
        <Boundary>{children}</Boundary>
      </section>
    </div>
  );
}
