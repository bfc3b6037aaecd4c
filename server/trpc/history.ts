import { TRPCError } from "@trpc/server";
import { z } from "zod";
import { HISTORY } from "../history/limits.ts";
import { Recorder } from "../history/recorder.ts";
import { ReplayRecorder } from "../history/replay-recorder.ts";
import { listPending, listVersions, loadSnapshot, nameVersion } from "../history/store.ts";
import { loadTakes } from "../history/take-store.ts";
import { printable } from "../sync/author.ts";
import { checked, router, workspaceProcedure, type Context } from "./base.ts";

const version = z.int().positive();
const name = z
  .string()
  .max(HISTORY.nameCharacters)
  .transform((text) => printable(text, HISTORY.nameCharacters));

const noSuchVersion = (): TRPCError =>
  new TRPCError({ code: "NOT_FOUND", message: "This version is not in the history. Pick another." });

/** Opening the room takes the version that a new workspace, or a killed server, is still without. */
const recorderOf = async ({ sync }: Pick<Context, "sync">, id: string): Promise<Recorder> =>
  (await sync.rooms.open(id)).watcher(Recorder);

export const historyRouter = router({
  list: workspaceProcedure("viewer").query(async ({ ctx, input: { id } }) => {
    if (ctx.access.sheets) return { versions: [], pending: [] };
    await (
      await recorderOf(ctx, id)
    ).settled;
    const [versions, pending] = [await listVersions(ctx.db, id), await listPending(ctx.db, id)];
    return { versions: versions.map((each) => ({ ...each, createdAt: each.createdAt.toISOString() })), pending };
  }),

  get: workspaceProcedure("viewer")
    .input(checked(z.object({ version })))
    .query(async ({ ctx, input }) => {
      const snapshot = !ctx.access.sheets && (await loadSnapshot(ctx.db, input.id, input.version));
      if (!snapshot) throw noSuchVersion();
      return snapshot;
    }),

  replay: workspaceProcedure("viewer").query(async ({ ctx, input: { id } }) => {
    if (ctx.access.sheets) return { takes: [] };
    await (await ctx.sync.rooms.open(id)).watcher(ReplayRecorder).store();
    return { takes: (await loadTakes(ctx.db, id)).map((take) => take.toString("base64")) };
  }),

  save: workspaceProcedure("editor")
    .input(checked(z.object({ name: name.optional() })))
    .mutation(async ({ ctx, input }) => {
      await (await recorderOf(ctx, input.id)).save(input.name);
      return {};
    }),

  rename: workspaceProcedure("editor")
    .input(checked(z.object({ version, name })))
    .mutation(async ({ ctx, input }) => {
      if (!(await nameVersion(ctx.db, input.id, input.version, input.name || null))) throw noSuchVersion();
      return {};
    }),
});
