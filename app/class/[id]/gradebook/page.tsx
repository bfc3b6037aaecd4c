"use client";
import dynamic from "next/dynamic";
import { useParams } from "next/navigation";
import type { ReactNode } from "react";
import { Opening } from "../../../_workspace/opening.tsx";

const GradebookPage = dynamic(
  async () => (await import("../../../_teaching/grades/gradebook-page.tsx")).GradebookPage,
  {
    ssr: false,
    loading: () => <Opening label="Loading…" />,
  },
);

export default function Page(): ReactNode {
  const { id } = useParams<{ id: string }>();
  return <GradebookPage key={id} classId={id} />;
}
