import { readTake, Replay } from "@stackroom/document";
import { useQuery, type UseQueryResult } from "@tanstack/react-query";
import { fromBase64 } from "lib0/buffer";
import { api } from "../_client/api.ts";
import { useWorkspace } from "../_workspace/context.ts";

const LONGEST_TASK_MS = 25;

/** Gives the page a turn whenever it has waited long enough. */
function breathing(): () => Promise<void> | undefined {
  let since = performance.now();
  return () => {
    if (performance.now() - since < LONGEST_TASK_MS) return undefined;
    return new Promise((resolve) => setTimeout(resolve)).then(() => void (since = performance.now()));
  };
}

/** The workspace's edits up to the moment when this is first used. It then stands still, so that no step moves. */
export function useReplay(): UseQueryResult<Replay> {
  const { id, token, doc } = useWorkspace();
  return useQuery({
    queryKey: ["replay", id],
    async queryFn() {
      const { takes } = await api.history.replay.query({ id, token });
      const readable = takes.flatMap((take) => readTake(fromBase64(take)) ?? []);
      return Replay.of(readable, doc, breathing());
    },
    staleTime: Infinity,
    gcTime: 0,
    structuralSharing: false,
  });
}
