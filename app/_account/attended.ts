// The classes that this browser is in, for the pages outside a class.
import { useQuery } from "@tanstack/react-query";
import type { api } from "../_client/api.ts";
import { trpc, type ApiQuery } from "../_client/queries.ts";

export const useAttended = (): ApiQuery<Awaited<ReturnType<typeof api.student.classes.query>>> =>
  useQuery(trpc.student.classes.queryOptions(undefined, { gcTime: 0 }));

/** Its code is loaded only when it is needed, since it brings Yjs along. */
export const leave = async (classId: string): Promise<void> => (await import("./hand-in.ts")).leaveClass(classId);
