"use client";
import Link from "next/link";
import type { ReactNode } from "react";
import { pathOf, recentWorkspaces } from "../_client/recent.ts";
import { useStored } from "../_client/stored.ts";

export function RecentList(): ReactNode {
  const recent = useStored(recentWorkspaces);
  if (!recent?.length) return null;
  return (
    <section className="space-y-3">
      <h2 className="text-base font-semibold">Your workspaces</h2>
      <ul className="divide-y overflow-hidden rounded-xl border bg-surface">
        {recent.map(({ id, token, title, canEdit, openedAt }) => (
          <li key={id}>
            <Link
              href={pathOf(id, token)}
              className="flex h-12 items-center gap-3 px-4 -outline-offset-2 hover:bg-sunken"
            >
              <span className="flex-1 truncate font-medium">{title}</span>
              {!canEdit && <span className="text-muted">View only</span>}
              <span className="text-muted">
                {new Date(openedAt).toLocaleDateString(undefined, { dateStyle: "medium" })}
              </span>
            </Link>
          </li>
        ))}
      </ul>
    </section>
  );
}
