import type { ReactNode } from "react";
import { Working } from "../_ui/working.tsx";

export function Opening({ label = "Opening the workspace…" }: { label?: string }): ReactNode {
  return (
    <main className="grid min-h-dvh place-items-center p-6">
      <Working label={label} />
    </main>
  );
}
