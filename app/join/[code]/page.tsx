"use client";
import { useParams } from "next/navigation";
import type { ReactNode } from "react";
import { JoinPage } from "../../_classroom/join/join-page.tsx";

export default function Page(): ReactNode {
  const { code } = useParams<{ code: string }>();
  return <JoinPage key={code} linked={code} />;
}
