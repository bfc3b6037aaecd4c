"use client";
import dynamic from "next/dynamic";
import type { ReactNode } from "react";
import { Opening } from "../../_workspace/opening.tsx";

const ExerciseListPage = dynamic(
  async () => (await import("../../_teaching/exercise/list-page.tsx")).ExerciseListPage,
  {
    ssr: false,
    loading: () => <Opening label="Loading…" />,
  },
);

export default function Page(): ReactNode {
  return <ExerciseListPage />;
}
