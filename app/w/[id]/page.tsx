"use client";
import dynamic from "next/dynamic";
import { useParams } from "next/navigation";
import type { ReactNode } from "react";
import { Opening } from "../../_workspace/opening.tsx";

// Rendered on the server, the editors would load a second Yjs beside the sync server's.
const ShellPage = dynamic(async () => (await import("../../_shell/shell.tsx")).ShellPage, {
  ssr: false,
  loading: () => <Opening />,
});

export default function Page(): ReactNode {
  const { id } = useParams<{ id: string }>();
  return <ShellPage key={id} id={id} />;
}
