"use client";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { Trash2 } from "lucide-react";
import dynamic from "next/dynamic";
import { useState, type ReactNode } from "react";
import { useAction } from "../_account/action.ts";
import { useMe } from "../_account/me.ts";
import { api, messageOf } from "../_client/api.ts";
import { heldWork } from "../_client/held-work.ts";
import { trpc } from "../_client/queries.ts";
import { useStore } from "../_client/store.ts";
import { Button } from "../_ui/button.tsx";
import { Input } from "../_ui/fields.tsx";
import { Link } from "../_ui/link.tsx";
import { Empty, Notice } from "../_ui/notice.tsx";

// A newcomer has no rows, and need not load their menus and dialogs.
const WorkspaceRow = dynamic(async () => (await import("./workspace-row.tsx")).WorkspaceRow);

const SHOWN_AT_FIRST = 6;

export function WorkspaceList(): ReactNode {
  const [search, setSearch] = useState("");
  const [trashed, setTrashed] = useState(false);
  const [showsAll, setShowsAll] = useState(false);
  const user = useMe().data?.user;
  const act = useAction(trpc.workspace.list.pathKey());
  // The last edits of the workspace that was just left, such as a new title, may still be on their way.
  const unsettled = useStore(heldWork).length;
  const { data, error, refetch, isPlaceholderData } = useQuery({
    queryKey: [...trpc.workspace.list.pathKey(), search, trashed, unsettled],
    // The list stays on screen while the next one loads, so it must say what it is a list of.
    async queryFn() {
      return { ...(await api.workspace.list.query({ search, trashed })), search, trashed };
    },
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  // A newcomer is shown the examples instead of an empty list.
  if (!error && !user && !data?.workspaces.length && !search && !trashed) return null;
  const all = data?.workspaces ?? [];
  const shown = showsAll ? all : all.slice(0, SHOWN_AT_FIRST);
  const emptiness = data?.trashed ? "The trash is empty." : "Workspaces that you start or open will be here.";

  return (
    <section className="space-y-3">
      <div className="flex flex-wrap items-center gap-2">
        <h2 className="grow text-base font-semibold max-sm:w-full">{trashed ? "Your trash" : "Your workspaces"}</h2>
        <Input
          type="search"
          aria-label="Search your workspaces"
          placeholder="Search"
          maxLength={200}
          value={search}
          onChange={(event) => setSearch(event.target.value)}
          className="max-sm:flex-1"
        />
        <Button icon={Trash2} aria-pressed={trashed} onClick={() => setTrashed(!trashed)}>
          Trash
        </Button>
      </div>
      {error ? (
        <Notice tone="bad">
          {messageOf(error)}
          <Button onClick={() => void refetch()} className="mt-2 flex">
            Try again
          </Button>
        </Notice>
      ) : (
        <div aria-busy={!data || isPlaceholderData} className="overflow-hidden rounded-xl border bg-surface">
          <ul className="divide-y">
            {shown.map((workspace) => (
              <WorkspaceRow key={workspace.id} workspace={workspace} trashed={data!.trashed} act={act} />
            ))}
          </ul>
          {all.length === 0 && (
            <Empty>{!data ? "Loading…" : data.search ? "No title has those words." : emptiness}</Empty>
          )}
        </div>
      )}
      {shown.length < all.length && (
        <Button look="quiet" onClick={() => setShowsAll(true)}>
          Show {all.length - shown.length} more
        </Button>
      )}
      {user && !user.email && (
        <p className="text-muted">
          Only this browser knows that these are yours.{" "}
          <Link href="/account" className="text-accent underline underline-offset-2">
            Sign in to keep them
          </Link>
          .
        </p>
      )}
    </section>
  );
}
