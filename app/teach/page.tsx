"use client";
import type { ReactNode } from "react";
import { ClassesPage } from "../_teaching/classes-page.tsx";

export default function Page(): ReactNode {
  return <ClassesPage />;
}
