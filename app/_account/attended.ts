// The classes that this browser is in, for the pages outside a class.
import { useQuery, type UseQueryResult } from "@tanstack/react-query";
import { api } from "../_client/api.ts";

export const useAttended = (): UseQueryResult<Awaited<ReturnType<typeof api.student.classes.query>>> =>
  useQuery({ queryKey: ["student.classes"], queryFn: () => api.student.classes.query(), gcTime: 0 });

/** Its code is loaded only when it is needed, since it brings Yjs along. */
export const leave = async (classId: string): Promise<void> => (await import("./hand-in.ts")).leaveClass(classId);
