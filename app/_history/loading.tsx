import type { ReactNode } from "react";
import { messageOf } from "../_client/api.ts";
import { Button } from "../_ui/button.tsx";
import { Notice } from "../_ui/notice.tsx";
import { Working } from "../_ui/working.tsx";

/** What stands in for a query's answer until it is there. */
export function Loading({ of }: { of: { error: unknown; refetch: () => Promise<unknown> } }): ReactNode {
  if (!of.error) return <Working label="Loading…" />;
  return (
    <Notice tone="bad">
      {messageOf(of.error)}
      <Button onClick={() => void of.refetch()} className="mt-2 flex">
        Try again
      </Button>
    </Notice>
  );
}
