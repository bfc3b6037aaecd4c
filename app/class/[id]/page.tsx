"use client";
import { useParams } from "next/navigation";
import type { ReactNode } from "react";
import { ClassPage } from "../../_teaching/class/class-page.tsx";

export default function Page(): ReactNode {
  const { id } = useParams<{ id: string }>();
  return <ClassPage key={id} classId={id} />;
}
