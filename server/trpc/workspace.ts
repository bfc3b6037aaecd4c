import { renameWorkspace } from "@stackroom/document";
import * as Y from "yjs";
import { z } from "zod";
import { countCreation } from "../accounts/creations.ts";
import type { Upload } from "../files/tasks.ts";
import { LIMITS } from "../limits.ts";
import { redact } from "../sync/redact.ts";
import type { Access } from "../workspaces/access.ts";
import { lacksTitles, recordActivity } from "../workspaces/activity.ts";
import { receiptFor } from "../workspaces/closed.ts";
import type { Content, WorkspaceOutline } from "../workspaces/content.ts";
import { createWorkspace, type CreatedWorkspace } from "../workspaces/create.ts";
import { deleteFromTrash } from "../workspaces/delete.ts";
import { listWorkspaces, setTrashed } from "../workspaces/list.ts";
import { joinByLink, removeMember } from "../workspaces/members.ts";
import { titlesOf } from "../workspaces/titles.ts";
import {
  asCreator,
  checked,
  noSuchWorkspace,
  publicProcedure,
  router,
  userProcedure,
  workspaceProcedure,
  type Context,
} from "./base.ts";
import { asReceived } from "./computed.ts";

const title = z.string().max(LIMITS.titleCharacters);
const filter = z.object({ search: title.default(""), trashed: z.boolean().default(false) });

async function create(
  ctx: Context,
  content: Content,
): Promise<CreatedWorkspace & { editUrl: string; viewUrl: string }> {
  await countCreation(ctx.db, "workspaces", ctx.address);
  const created = await createWorkspace(ctx.db, content, await ctx.visitor.userOrGuest());
  // Browsers send a fragment to no server, so the token stays out of logs and Referer headers.
  const urlWith = (token: string): string => `${ctx.origin}/w/${created.id}#${token}`;
  return { ...created, editUrl: urlWith(created.editToken), viewUrl: urlWith(created.viewToken) };
}

async function stateOf({ sync, access: { sheets } }: Context & { access: Access }, id: string): Promise<string> {
  const state = (await sync.rooms.open(id)).read((doc) => {
    const whole = Y.encodeStateAsUpdate(doc);
    return sheets ? redact(doc, whole, sheets) : whole;
  });
  return Buffer.from(state).toString("base64");
}

const ownerEvenInTrash = userProcedure
  .input(checked(z.object({ id: z.string() })))
  .use(async ({ ctx, input, next }) => {
    const access = await ctx.accessTo(input.id, { user: ctx.user }, { evenInTrash: true });
    if (access?.role !== "owner") throw noSuchWorkspace();
    return next();
  });

// Whatever takes a token is a mutation, because a query may put its input in a URL.
export const workspaceRouter = router({
  // The worker checks the outline as it builds the document.
  create: publicProcedure
    .meta({ rawInput: true })
    .use(asCreator)
    .input(z.custom<WorkspaceOutline>())
    .mutation(async ({ ctx, input, signal }) => create(ctx, await ctx.pool.run("buildContent", input, signal))),

  open: workspaceProcedure("viewer").mutation(async ({ ctx, input: { id, token } }) => {
    const { editToken, commentToken, viewToken } = ctx.access;
    const link = [editToken, commentToken, viewToken].find((each) => each === token);
    const user = link && (await ctx.visitor.userOrGuest());
    if (user) await joinByLink(ctx.db, { workspaceId: id, userId: user.id }, link);
    if (user && (await lacksTitles(ctx.db, id)))
      await recordActivity(ctx.db, id, (await ctx.sync.rooms.open(id)).read(titlesOf));
    const opener = user ?? ctx.user;
    const receipt = opener ? await receiptFor(ctx.db, id, opener.id) : undefined;
    return { ...ctx.access, lanOrigin: ctx.lanOrigin(), receipt };
  }),

  list: publicProcedure.input(checked(filter.prefault({}))).query(async ({ ctx, input }) => {
    const user = await ctx.visitor.user();
    return { workspaces: user ? await listWorkspaces(ctx.db, user.id, input) : [] };
  }),

  rename: workspaceProcedure("editor")
    .input(checked(z.object({ title })))
    .mutation(async ({ ctx, input: { id, title } }) => {
      const room = await ctx.sync.rooms.open(id);
      await room.edit((doc) => renameWorkspace(doc, title));
      await recordActivity(ctx.db, id, room.read(titlesOf));
    }),

  duplicate: workspaceProcedure("viewer")
    .use(asCreator)
    .mutation(async ({ ctx, input: { id } }) => {
      return create(ctx, await ctx.pool.run("copyContent", await stateOf(ctx, id)));
    }),

  import: publicProcedure
    .meta({ rawInput: true })
    .use(asCreator)
    .input(z.custom<Upload>())
    .mutation(async ({ ctx, input, signal }) => {
      const { diagnostics, ...content } = await ctx.pool.run("importContent", input, signal);
      return { ...(await create(ctx, content)), diagnostics };
    }),

  export: workspaceProcedure("viewer")
    .meta({ rawResult: true })
    .mutation(async ({ ctx, input: { id }, signal }) =>
      asReceived(ctx.pool.runToJson("exportContent", await stateOf(ctx, id), signal)),
    ),

  trash: workspaceProcedure("owner").mutation(async ({ ctx, input: { id } }) => {
    await setTrashed(ctx.db, id, true);
    await ctx.sync.recheck({ workspaceId: id });
  }),

  restore: ownerEvenInTrash.mutation(({ ctx, input }) => setTrashed(ctx.db, input.id, false)),

  delete: ownerEvenInTrash.mutation(({ ctx, input }) => deleteFromTrash(ctx.db, ctx.sync, input.id)),

  leave: workspaceProcedure("viewer").mutation(async ({ ctx, input: { id } }) => {
    if (ctx.user) await removeMember(ctx.db, { workspaceId: id, userId: ctx.user.id });
    await ctx.sync.recheck({ workspaceId: id });
  }),
});
