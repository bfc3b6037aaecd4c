import { useState, type ReactNode } from "react";
import { Button } from "./button.tsx";

/** The first items of a long list, and a button that shows more. */
export function useSome<Item>(items: Item[], count: number): [shown: Item[], more: ReactNode] {
  const [limit, setLimit] = useState(count);
  const more = items.length > limit && (
    <Button aria-disabled={false} look="quiet" className="text-accent" onClick={() => setLimit(limit + count)}>
      Show more ({items.length - limit} left)
    </Button>
  );
  return [items.slice(0, limit), more];
}
