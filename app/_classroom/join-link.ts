import { useQuery } from "@tanstack/react-query";
import type { ClassHeader } from "../../server/classroom/views.ts";
import { api } from "../_client/api.ts";

/** Well within the time for which a class counts as meeting. */
const AGAIN_MS = 30 * 60_000;

export const joinAddress = (joinOrigin: string | null): string => `${joinOrigin ?? location.origin}/join`;

/**
 * The address for a link or a QR code, which no number of wrong codes can block. Asking for it tells the server that the
 * code is on screen. Until the answer comes, the short code stands in.
 */
export function useJoinLink({ id: classId, code, joinOrigin }: ClassHeader): string {
  const { data } = useQuery({
    queryKey: ["class.showCode", classId, code],
    queryFn: () => api.class.showCode.mutate({ classId }),
    staleTime: AGAIN_MS,
    refetchInterval: AGAIN_MS,
    refetchIntervalInBackground: true,
    retry: 3,
  });
  return `${joinAddress(joinOrigin)}/${data?.linkCode ?? code}`;
}
