"use client";
import dynamic from "next/dynamic";
import { useParams } from "next/navigation";
import type { ReactNode } from "react";
import { Opening } from "../../_workspace/opening.tsx";

const DashboardPage = dynamic(async () => (await import("../../_dashboard/dashboard-page.tsx")).DashboardPage, {
  ssr: false,
  loading: () => <Opening label="Opening the lesson…" />,
});

export default function Page(): ReactNode {
  const { id } = useParams<{ id: string }>();
  return <DashboardPage key={id} lessonId={id} />;
}
