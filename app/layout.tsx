import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Providers } from "./_client/providers.tsx";
import "./globals.css";

export const metadata: Metadata = {
  title: "Stackroom",
  description: "Learn context-free grammars and pushdown automata together, live, in a browser.",
  referrer: "same-origin",
};

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en">
      <body>
        <Providers>{children}</Providers>
      </body>
    </html>
  );
}
