"use client";
// An operator can keep new workspaces, classes and exercises to people with an account.
import type { ReactNode } from "react";
import { Link } from "../_ui/link.tsx";
import { useMe } from "./me.ts";

/** True until the server says otherwise, since most servers let anyone. */
export const useCanCreate = (): boolean => useMe().data?.canCreate ?? true;

export function IfCanCreate({ children, otherwise }: { children: ReactNode; otherwise?: ReactNode }): ReactNode {
  return useCanCreate() ? children : otherwise;
}

/** `next` is the page to come back to. */
export function SignInTo({ action, next }: { action: string; next: string }): ReactNode {
  return (
    <p className="rounded-xl bg-accent-soft px-5 py-4 text-base">
      On this server you need an account to {action}.{" "}
      <Link href={`/account?next=${next}`} className="font-medium text-accent underline underline-offset-2">
        Sign in
      </Link>
      , or join a class with its code.
    </p>
  );
}
