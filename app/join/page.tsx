"use client";
import type { ReactNode } from "react";
import { JoinPage } from "../_classroom/join/join-page.tsx";

export default function Page(): ReactNode {
  return <JoinPage />;
}
