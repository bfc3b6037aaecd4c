"use client";
import { MutationCache, QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { useEffect, useState, type ReactNode } from "react";
import { hearSignOut } from "./_account/sign-out.ts";
import { Toaster } from "./_ui/toast.tsx";
import { useAppearance } from "./_client/appearance.ts";
import { LeftWork } from "./_workspace/leaving.tsx";
import { dropSpentClicks, spendClick } from "./_client/submit.ts";

// "always": a laptop without a network still reaches a server on itself.
const defaultOptions = {
  queries: { networkMode: "always", retry: false },
  mutations: { networkMode: "always" },
} as const;

export function Providers({ children }: { children: ReactNode }): ReactNode {
  const [client] = useState(
    () => new QueryClient({ defaultOptions, mutationCache: new MutationCache({ onMutate: spendClick }) }),
  );
  useEffect(() => dropSpentClicks(), []);
  useEffect(() => hearSignOut(), []);
  useAppearance();
  return (
    <QueryClientProvider client={client}>
      <LeftWork />
      {children}
      <Toaster />
    </QueryClientProvider>
  );
}
