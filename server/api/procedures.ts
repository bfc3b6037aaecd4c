// What can be told of an API request from its URL alone.
import type { AnyTRPCProcedure, TRPCProcedureType } from "@trpc/server";
import type { Meta } from "../trpc/base.ts";
import { appRouter } from "../trpc/router.ts";

export const TRPC = "/api/trpc/";

/** `names` has several procedures for a batch. */
export type Target = { path: string; query: URLSearchParams; names: string[]; isBatch: boolean };

/** tRPC lists the procedures here by their full names, though its type for the list is nested. */
const PROCEDURES = new Map(Object.entries(appRouter._def.procedures as object) as [string, AnyTRPCProcedure][]);

export const typeOf = (name: string): TRPCProcedureType | undefined => PROCEDURES.get(name)?._def.type;

export const metaOf = (name: string): Meta => PROCEDURES.get(name)?._def.meta ?? {};

export const isProcedure = (name: string): boolean => PROCEDURES.has(name);

export const isStream = (name: string): boolean => typeOf(name) === "subscription";

export const STREAMS = [...PROCEDURES.keys()].filter(isStream);

/** The names in a path, several for a batch, decoded as tRPC decodes them. */
export function proceduresIn(path: string): string[] {
  try {
    return decodeURIComponent(path.slice(TRPC.length)).split(",");
  } catch {
    return [];
  }
}

/** A batch's body has to be parsed to be shared out, so only a single call's can go to a worker unread. */
export const takesRawInput = ({ names, isBatch }: Target): boolean =>
  !isBatch && names.length === 1 && metaOf(names[0]!).rawInput === true;
