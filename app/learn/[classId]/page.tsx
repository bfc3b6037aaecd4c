"use client";
import dynamic from "next/dynamic";
import { useParams } from "next/navigation";
import type { ReactNode } from "react";
import { Opening } from "../../_workspace/opening.tsx";

const LearnPage = dynamic(async () => (await import("../../_classroom/student/learn-page.tsx")).LearnPage, {
  ssr: false,
  loading: () => <Opening label="Opening the class…" />,
});

export default function Page(): ReactNode {
  const { classId } = useParams<{ classId: string }>();
  return <LearnPage key={classId} classId={classId} />;
}
