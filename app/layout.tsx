import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Providers } from "./providers.tsx";
import "./globals.css";

export const metadata: Metadata = {
  description: "Learn context-free grammars and pushdown automata together, live, in a browser.",
};

// A page made at build time could not carry the nonce that the content security policy asks of its scripts.
export const dynamic = "force-dynamic";

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en">
      <head>
        {/* Next removes its metadata at each navigation and puts it back later, which would leave the tab without a title. */}
        <title>Stackroom</title>
      </head>
      <body>
        <Providers>{children}</Providers>
      </body>
    </html>
  );
}
