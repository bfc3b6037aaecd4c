import type { ReactNode } from "react";
import { Logo } from "./logo.tsx";

type Props = { title: string; children?: ReactNode; action?: ReactNode };

/** A page that has nothing to show but why. */
export function PageMessage({ title, children, action }: Props): ReactNode {
  return (
    <main className="mx-auto flex min-h-dvh max-w-md flex-col items-center justify-center gap-3 p-6 text-center">
      <Logo named />
      <h1 className="mt-3 text-xl font-semibold">{title}</h1>
      {children && <p className="text-muted">{children}</p>}
      {action}
    </main>
  );
}
