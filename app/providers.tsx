"use client";
import { QueryClientProvider } from "@tanstack/react-query";
import { useEffect, useState, type ReactNode } from "react";
import { hearSignOut } from "./_account/sign-out.ts";
import { useAppearance } from "./_client/appearance.ts";
import { queryClient } from "./_client/queries.ts";
import { dropSpentClicks } from "./_client/submit.ts";
import { Toaster } from "./_ui/toast.tsx";
import { LeftWork } from "./_workspace/leaving.tsx";

export function Providers({ children }: { children: ReactNode }): ReactNode {
  const [client] = useState(queryClient);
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
