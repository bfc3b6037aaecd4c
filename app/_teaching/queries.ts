import { useQuery, useQueryClient, type UseQueryResult } from "@tanstack/react-query";
import type { ClassView, OwnExercise } from "../../server/classroom/views.ts";
import { useAction } from "../_account/action.ts";
import { api } from "../_client/api.ts";

const TEACHING = "teaching";

/** Loads something that an instructor's change may alter. Nothing is kept for a later visit, when it would be old. */
export const useLoaded = <Data>(key: string[], load: () => Promise<Data>, everyMs?: number): UseQueryResult<Data> =>
  useQuery({ queryKey: [TEACHING, ...key], queryFn: load, gcTime: 0, refetchInterval: everyMs });

/** Gives a function that makes a change, says so if it fails, and reloads what the page shows. */
export const useChange = (): ReturnType<typeof useAction> => useAction([TEACHING]);

/** Gives a function that reloads what the page shows, for a form that reports its own failure. */
export function useReload(): () => Promise<void> {
  const client = useQueryClient();
  return () => client.invalidateQueries({ queryKey: [TEACHING] });
}

export const useClass = (classId: string, everyMs?: number): UseQueryResult<ClassView> =>
  useLoaded(["class", classId], () => api.class.get.query({ classId }), everyMs);

export const useOwnExercises = (): UseQueryResult<OwnExercise[]> =>
  useLoaded(["exercises"], () => api.myExercises.list.query());
