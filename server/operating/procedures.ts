// What can be told of an API request from its path alone.
import type { AnyTRPCProcedure } from "@trpc/server";
import { OPERATIONS } from "@stackroom/operations";
import { appRouter } from "../trpc/router.ts";

export const TRPC = "/api/trpc/";

/** tRPC lists the procedures here by their full names, though its type for the list is nested. */
const PROCEDURES = new Map(Object.entries(appRouter._def.procedures as object) as [string, AnyTRPCProcedure][]);

const READ_BY_WORKER = new Set(["file.read", "file.write", "workspace.create", "workspace.import"]);

export const isProcedure = (name: string): boolean => PROCEDURES.has(name);

export const isStream = (name: string): boolean => PROCEDURES.get(name)?._def.type === "subscription";

export const STREAMS = [...PROCEDURES.keys()].filter(isStream);

/** Whether the procedure hands its input to a worker without looking at it. */
export const isReadByWorker = (name: string): boolean =>
  READ_BY_WORKER.has(name) || (isProcedure(name) && name.split(".")[0]! in OPERATIONS);

/** The names in a path, several for a batch, decoded as tRPC decodes them. */
export function proceduresIn(path: string): string[] {
  try {
    return decodeURIComponent(path.slice(TRPC.length)).split(",");
  } catch {
    return [];
  }
}
