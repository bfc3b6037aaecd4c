import { useQuery } from "@tanstack/react-query";
import { useSyncExternalStore, type ReactNode } from "react";
import { api, messageOf, statusOf } from "../_client/api.ts";
import { recentWorkspaces } from "../_client/recent.ts";
import { PageMessage } from "../_ui/page-message.tsx";
import { Opening } from "./opening.tsx";
import { Session } from "./session.tsx";

function subscribeToHash(notify: () => void): () => void {
  addEventListener("hashchange", notify);
  return () => removeEventListener("hashchange", notify);
}

/** Finds out what this link allows, then opens the workspace. */
export function WorkspacePage({ id }: { id: string }): ReactNode {
  const hash = useSyncExternalStore(subscribeToHash, () => location.hash.slice(1));
  const token = hash || recentWorkspaces.get().find((recent) => recent.id === id)?.token || "";
  const access = useQuery({
    queryKey: ["workspace.open", id, token],
    queryFn: () => api.workspace.open.mutate({ id, token }),
    retry: (_, error) => (statusOf(error) ?? 500) >= 500,
    retryDelay: 2000,
    staleTime: Infinity,
    gcTime: 0,
  });
  if (access.error) {
    return (
      <PageMessage title="This link does not open a workspace">
        {token ? messageOf(access.error) : "The part after the # is missing. Ask for the whole link."}
      </PageMessage>
    );
  }
  if (!access.data) return <Opening label={access.failureCount > 0 ? "Waiting for the server…" : undefined} />;
  return <Session key={token} id={id} token={token} access={access.data} />;
}
