"use client";
import dynamic from "next/dynamic";
import { useParams } from "next/navigation";
import type { ReactNode } from "react";
import { Opening } from "../../../_workspace/opening.tsx";

const ProjectorPage = dynamic(async () => (await import("../../../_dashboard/projector-page.tsx")).ProjectorPage, {
  ssr: false,
  loading: () => <Opening label="Opening the lesson…" />,
});

export default function Page(): ReactNode {
  const { id } = useParams<{ id: string }>();
  return <ProjectorPage key={id} lessonId={id} />;
}
