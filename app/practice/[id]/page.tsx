"use client";
import dynamic from "next/dynamic";
import { useParams } from "next/navigation";
import type { ReactNode } from "react";
import { Opening } from "../../_workspace/opening.tsx";

// The answer is a Yjs document, which only the browser may load.
const ExercisePage = dynamic(async () => (await import("../../_practice/exercise-page.tsx")).ExercisePage, {
  ssr: false,
  loading: () => <Opening label="Opening the exercise…" />,
});

export default function Page(): ReactNode {
  const { id } = useParams<{ id: string }>();
  return <ExercisePage key={id} id={id} />;
}
