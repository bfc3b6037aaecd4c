import { validate } from "@stackroom/operations";
import { TRPCError } from "@trpc/server";
import { z } from "zod";
import { accessTo } from "../workspaces/access.ts";
import type { WorkspaceOutline } from "../workspaces/content.ts";
import { createWorkspace } from "../workspaces/create.ts";
import { publicProcedure, router } from "./base.ts";

const link = z.object({ id: z.string(), token: z.string() });

export const workspaceRouter = router({
  // The worker checks the outline as it builds the document.
  create: publicProcedure.input(z.custom<WorkspaceOutline>()).mutation(async ({ ctx, input, signal }) => {
    const created = await createWorkspace(ctx.db, await ctx.pool.run("buildContent", input, signal));
    // Browsers send a fragment to no server, so the token stays out of logs and Referer headers.
    const urlWith = (token: string): string => `${ctx.origin}/w/${created.id}#${token}`;
    return { ...created, editUrl: urlWith(created.editToken), viewUrl: urlWith(created.viewToken) };
  }),

  // A mutation, because a query may put its input, and so the token, in a URL.
  open: publicProcedure
    .input((input) => validate(link, input))
    .mutation(async ({ ctx, input: { id, token } }) => {
      const access = await accessTo(ctx.db, id, { token });
      if (access) return { ...access, lanOrigin: ctx.lanOrigin() };
      throw new TRPCError({ code: "NOT_FOUND", message: "This link opens no workspace. Check that it is complete." });
    }),
});
