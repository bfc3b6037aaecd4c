import { useQuery } from "@tanstack/react-query";
import type { api } from "../_client/api.ts";
import { trpc, type ApiQuery } from "../_client/queries.ts";

export type Entry = Awaited<ReturnType<typeof api.exercise.list.query>>["exercises"][number];

export const LEVELS = { 1: "First lecture", 2: "Problem sheet", 3: "Exam" };

export const pathOf = ({ id }: { id: string }): string => `/practice/${id}`;

/** Each topic stays where the course has it, and its easier exercises come first. */
function inOrder({ exercises }: { exercises: Entry[] }): Entry[] {
  const topics = exercises.map(({ topic }) => topic);
  return exercises.toSorted((a, b) => topics.indexOf(a.topic) - topics.indexOf(b.topic) || a.level - b.level);
}

export const useLibrary = (): ApiQuery<Entry[]> =>
  useQuery(trpc.exercise.list.queryOptions(undefined, { select: inOrder, staleTime: Infinity }));
