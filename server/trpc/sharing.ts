// Who may open a workspace. All of it is its owners' to change, and each change reaches open sockets before it answers.
import { z } from "zod";
import { email } from "../accounts/fields.ts";
import { newToken } from "../runtime/tokens.ts";
import { ID, ROLES } from "../workspaces/access.ts";
import { replaceLink } from "../workspaces/links.ts";
import { addMember, listMembers, removeMember, setRole } from "../workspaces/members.ts";
import { checked, router, workspaceProcedure } from "./base.ts";

const role = z.enum(ROLES);
const userId = z.string().regex(ID);
const link = checked(z.object({ role: z.enum(["editor", "commenter", "viewer"]) }));

const change = workspaceProcedure("owner").use(async ({ ctx, input, next }) => {
  const result = await next();
  await ctx.sync.recheck({ workspaceId: input.id });
  return result;
});

export const sharingRouter = router({
  members: workspaceProcedure("owner").query(async ({ ctx, input }) => ({
    members: await listMembers(ctx.db, input.id),
  })),

  add: change
    .input(checked(z.object({ email, role })))
    .mutation(({ ctx, input }) => addMember(ctx.db, input.id, input.email, input.role)),

  setRole: change
    .input(checked(z.object({ userId, role })))
    .mutation(({ ctx, input: { id, userId, role } }) => setRole(ctx.db, { workspaceId: id, userId }, role)),

  remove: change
    .input(checked(z.object({ userId })))
    .mutation(({ ctx, input: { id, userId } }) => removeMember(ctx.db, { workspaceId: id, userId })),

  revokeLink: change.input(link).mutation(({ ctx, input }) => replaceLink(ctx.db, input.id, input.role, null)),

  renewLink: change.input(link).mutation(async ({ ctx, input }) => {
    const token = newToken();
    await replaceLink(ctx.db, input.id, input.role, token);
    return { token };
  }),
});
