"use client";
import type { ReactNode } from "react";
import { LibraryPage } from "../_practice/library-page.tsx";

export default function Page(): ReactNode {
  return <LibraryPage />;
}
