"use client";
import dynamic from "next/dynamic";
import { useParams } from "next/navigation";
import type { ReactNode } from "react";
import { Opening } from "../../../../../_workspace/opening.tsx";

const SummaryPage = dynamic(
  async () => (await import("../../../../../_teaching/summary/summary-page.tsx")).SummaryPage,
  {
    ssr: false,
    loading: () => <Opening label="Loading…" />,
  },
);

export default function Page(): ReactNode {
  const { id, lessonId } = useParams<{ id: string; lessonId: string }>();
  return <SummaryPage key={lessonId} classId={id} lessonId={lessonId} />;
}
