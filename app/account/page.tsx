"use client";
import type { ReactNode } from "react";
import { AccountPage } from "../_account/account-page.tsx";
import { Logo } from "../_ui/logo.tsx";

export default function Page(): ReactNode {
  return (
    <div className="mx-auto max-w-md px-4 pb-16">
      <header className="flex h-16 items-center justify-center sm:mt-12">
        <Logo named />
      </header>
      <main>
        <AccountPage />
      </main>
    </div>
  );
}
