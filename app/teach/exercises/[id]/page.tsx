"use client";
import dynamic from "next/dynamic";
import { useParams } from "next/navigation";
import type { ReactNode } from "react";
import { Opening } from "../../../_workspace/opening.tsx";

const ExerciseEditorPage = dynamic(
  async () => (await import("../../../_teaching/exercise/editor-page.tsx")).ExerciseEditorPage,
  {
    ssr: false,
    loading: () => <Opening label="Loading…" />,
  },
);

export default function Page(): ReactNode {
  const { id } = useParams<{ id: string }>();
  return <ExerciseEditorPage key={id} id={id} />;
}
