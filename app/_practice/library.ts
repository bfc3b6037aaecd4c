import { useQuery, type UseQueryResult } from "@tanstack/react-query";
import { api } from "../_client/api.ts";

export type Entry = Awaited<ReturnType<typeof api.exercise.list.query>>["exercises"][number];

export const LEVELS = { 1: "First lecture", 2: "Problem sheet", 3: "Exam" };

export const pathOf = ({ id }: { id: string }): string => `/practice/${id}`;

/** Each topic stays where the course has it, and its easier exercises come first. */
async function loadLibrary(): Promise<Entry[]> {
  const { exercises } = await api.exercise.list.query();
  const topics = exercises.map(({ topic }) => topic);
  return exercises.toSorted((a, b) => topics.indexOf(a.topic) - topics.indexOf(b.topic) || a.level - b.level);
}

export const useLibrary = (): UseQueryResult<Entry[]> =>
  useQuery({ queryKey: ["practice"], queryFn: loadLibrary, staleTime: Infinity });
