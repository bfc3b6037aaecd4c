"use client";
import dynamic from "next/dynamic";
import { useParams } from "next/navigation";
import type { ReactNode } from "react";
import { Opening } from "../../../../_workspace/opening.tsx";

const LessonPage = dynamic(async () => (await import("../../../../_teaching/lesson/lesson-page.tsx")).LessonPage, {
  ssr: false,
  loading: () => <Opening label="Loading…" />,
});

export default function Page(): ReactNode {
  const { lessonId } = useParams<{ lessonId: string }>();
  return <LessonPage key={lessonId} lessonId={lessonId} />;
}
