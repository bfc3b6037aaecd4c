import type { Snapshot } from "@stackroom/document";
import {
  useMutation,
  useQuery,
  useQueryClient,
  type UseMutationResult,
  type UseQueryResult,
} from "@tanstack/react-query";
import type * as Y from "yjs";
import { api } from "../_client/api.ts";
import { useSubmit, type Submit } from "../_client/submit.ts";
import { toast } from "../_ui/toast.tsx";
import { useWorkspace } from "../_workspace/context.ts";

export type History = Awaited<ReturnType<typeof api.history.list.query>>;
export type Version = History["versions"][number];

const REFRESH_MS = 5_000;
const NOTHING: Snapshot = { format: 1, sheets: [] };

export function useHistory(): UseQueryResult<History> {
  const { id, token } = useWorkspace();
  return useQuery({
    queryKey: ["history", id],
    queryFn: () => api.history.list.query({ id, token }),
    refetchInterval: REFRESH_MS,
    gcTime: 0,
  });
}

/** Before the first version there was nothing. */
export function useSnapshot(version: Version | undefined): UseQueryResult<Snapshot> {
  const { id, token } = useWorkspace();
  return useQuery({
    queryKey: ["version", id, version?.id],
    queryFn: async () =>
      version ? ((await api.history.get.query({ id, token, version: version.id })) as Snapshot) : NOTHING,
    staleTime: Infinity,
  });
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
    onSuccess: () => client.invalidateQueries({ queryKey: ["history", id] }).then(onNamed),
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
