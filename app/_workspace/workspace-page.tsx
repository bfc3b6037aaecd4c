import { useQuery, type QueryKey } from "@tanstack/react-query";
import { useCallback, useEffect, type ReactNode } from "react";
import { api, isRefusal } from "../_client/api.ts";
import { useHash } from "../_client/hash.ts";
import { commentsCopyOf, localCopyOf, noteLocalCopy, type Access } from "../_client/local-copy.ts";
import { trpc } from "../_client/queries.ts";
import { Closed } from "./closed.tsx";
import { partOf } from "./live.ts";
import { Opening } from "./opening.tsx";
import { Session, type Frame } from "./session.tsx";

/** Opening is a mutation that is loaded like a query, and tRPC makes query options only for queries. */
export const accessKey = (id: string): QueryKey => [...trpc.workspace.open.mutationKey(), id];

async function open(id: string, token: string): Promise<Access> {
  try {
    const { receipt, locked } = localCopyOf(id) ?? {};
    const access = await api.workspace.open.mutate({ id, token, receipt });
    // Only someone who can send what a copy holds unlocks it.
    const [part, unlocked] = [partOf(access), { receipt: access.receipt, locked: false }];
    noteLocalCopy(id, locked && part !== "editor" ? { access } : { access, ...unlocked });
    if (part === "commenter" || (part === "editor" && localCopyOf(commentsCopyOf(id))))
      noteLocalCopy(commentsCopyOf(id), unlocked);
    return access;
  } catch (error) {
    if (isRefusal(error) && localCopyOf(id)) noteLocalCopy(id, { access: null });
    throw error;
  }
}

type Props = {
  id: string;
  /** Whether its lesson is paused. A socket that was down at the change is never told of it. */
  paused?: boolean;
  unseen?: boolean;
  ownNotice?: boolean;
  children: Frame;
};

/** Finds out what this person may do here, then opens the workspace. */
export function WorkspacePage({ id, paused, unseen, ownNotice, children }: Props): ReactNode {
  const token = useHash().slice(1);
  const { data, error, failureCount, refetch } = useQuery({
    queryKey: [...accessKey(id), token],
    queryFn: () => open(id, token),
    retry: (_, failure) => !isRefusal(failure),
    retryDelay: 2000,
    staleTime: Infinity,
    gcTime: 0,
  });
  const access = data ?? (failureCount > 0 ? localCopyOf(id)?.access : null);
  const part = access && partOf(access);
  const onRefused = useCallback(async () => {
    const again = await refetch();
    return again.isSuccess && partOf(again.data) === part;
  }, [refetch, part]);
  useEffect(() => void (paused !== undefined && refetch()), [paused, refetch]);

  if (error) return <Closed id={id} error={error} hasLink={!!token} retry={refetch} />;
  if (!access) return <Opening label={failureCount > 0 ? "Waiting for the server…" : undefined} />;
  return (
    <Session link={{ id, token, access }} onRefused={onRefused} unseen={unseen} ownNotice={ownNotice}>
      {children}
    </Session>
  );
}
