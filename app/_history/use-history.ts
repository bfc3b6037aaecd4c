import type { Snapshot } from "@stackroom/document";
import { skipToken, useMutation, useQuery, useQueryClient, type UseMutationResult } from "@tanstack/react-query";
import { useEffect } from "react";
import type * as Y from "yjs";
import { api } from "../_client/api.ts";
import { trpc, type ApiQuery } from "../_client/queries.ts";
import { useSubmit, type Submit } from "../_client/submit.ts";
import { toast } from "../_ui/toast.tsx";
import { useWorkspace } from "../_workspace/context.ts";

export type History = Awaited<ReturnType<typeof api.history.list.query>>;
export type Version = History["versions"][number];

const REFRESH_MS = 5_000;
const FETCHED_AHEAD = 40;
const NOTHING: Snapshot = { format: 1, sheets: [] };

export function useHistory(): ApiQuery<History> {
  const { id, token } = useWorkspace();
  return useQuery(trpc.history.list.queryOptions({ id, token }, { refetchInterval: REFRESH_MS, gcTime: 0 }));
}

/** Before the first version there was nothing. */
export function useSnapshot(
  version: Version | undefined,
): Pick<ApiQuery<unknown>, "error" | "refetch"> & { data?: Snapshot } {
  const { id, token } = useWorkspace();
  const input = version ? { id, token, version: version.id } : skipToken;
  const { data, error, refetch } = useQuery(trpc.history.get.queryOptions(input, { staleTime: Infinity }));
  return { data: version ? (data as Snapshot | undefined) : NOTHING, error, refetch };
}

/** Fetches the versions nearest to a time, one by one, so that the slider finds them there. */
export function useSnapshotsNear(versions: Version[], time: number): void {
  const { id, token } = useWorkspace();
  const client = useQueryClient();
  const distance = ({ createdAt }: Version): number => Math.abs(Date.parse(createdAt) - time);
  const nearest = versions.toSorted((a, b) => distance(a) - distance(b)).slice(0, FETCHED_AHEAD);
  const wanted = JSON.stringify(nearest.map((version) => version.id));
  useEffect(() => {
    let isWanted = true;
    void (async () => {
      for (const version of JSON.parse(wanted) as number[]) {
        const options = trpc.history.get.queryOptions({ id, token, version }, { staleTime: Infinity });
        if (isWanted) await client.prefetchQuery(options);
      }
    })();
    return () => void (isWanted = false);
  }, [client, id, token, wanted]);
}

/** Names a version or, without one, saves the present under a name. */
export function useNaming(version: Version | undefined, onNamed: () => void): Submit<unknown, string> {
  const { id, token } = useWorkspace();
  const client = useQueryClient();
  return useSubmit({
    mutationFn: (name: string) =>
      version
        ? api.history.rename.mutate({ id, token, version: version.id, name })
        : api.history.save.mutate({ id, token, name }),
    onSuccess: () => client.invalidateQueries(trpc.history.list.queryFilter({ id })).then(onNamed),
  });
}

export type Restoring = { edit: (doc: Y.Doc) => void; message: string; sheetId?: string };

/** Saves the present as a version, and then makes the edit as one step of undo. */
export function useRestore(onDone: () => void): UseMutationResult<void, Error, Restoring> {
  const { id, token, doc, undoManager, openSheet } = useWorkspace();
  return useMutation({
    async mutationFn({ edit, message, sheetId }: Restoring) {
      await api.history.save.mutate({ id, token });
      const undo = undoManager.step(() => edit(doc));
      if (sheetId) openSheet(sheetId);
      onDone();
      toast(message, undo && { label: "Undo", run: undo });
    },
  });
}
