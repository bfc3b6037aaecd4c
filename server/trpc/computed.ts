import { OPERATIONS, type Operation, type Operations } from "@stackroom/operations";
import type { TRPCQueryProcedure } from "@trpc/server";
import { z } from "zod";
import { publicProcedure } from "./base.ts";

type Queries<Group> = {
  [Name in keyof Group]: Group[Name] extends Operation<infer Input, infer Output>
    ? TRPCQueryProcedure<{ input: Input; output: Output; meta: object }>
    : never;
};

/** A group of operations as queries. The worker checks the input, because checking a large one is itself work. */
export function computed<Group extends keyof Operations>(group: Group): Queries<Operations[Group]> {
  const query = (name: string) =>
    publicProcedure
      .input(z.unknown())
      .query(({ ctx, input, signal }) => ctx.pool.answer("operate", { group, name, input }, signal));
  const queries = Object.keys(OPERATIONS[group]).map((name) => [name, query(name)]);
  return Object.fromEntries(queries) as Queries<Operations[Group]>;
}
