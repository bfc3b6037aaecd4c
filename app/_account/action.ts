import { useMutation, useQueryClient, type QueryKey } from "@tanstack/react-query";
import { messageOf } from "../_client/api.ts";
import { toast } from "../_ui/toast.tsx";

/**
 * Gives a function that makes a change on the server, says so if it fails, and then reloads these queries.
 * It is for changes that do no harm when repeated; what makes something new takes `useSubmit`.
 */
export function useAction(...stale: QueryKey[]): (action: () => Promise<unknown>) => void {
  const client = useQueryClient();
  return useMutation({
    mutationFn: (action: () => Promise<unknown>) => action(),
    onError: (error) => toast(messageOf(error)),
    onSettled: () => stale.forEach((queryKey) => void client.invalidateQueries({ queryKey })),
  }).mutate;
}
