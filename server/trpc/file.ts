import { z } from "zod";
import type { Upload, WriteRequest } from "../files/tasks.ts";
import { publicProcedure, router } from "./base.ts";

// The worker checks the input.
export const fileRouter = router({
  read: publicProcedure
    .input(z.custom<Upload>())
    .query(({ ctx, input, signal }) => ctx.pool.answer("readUpload", input, signal)),

  write: publicProcedure
    .input(z.custom<WriteRequest>())
    .query(({ ctx, input, signal }) => ctx.pool.answer("writeDownload", input, signal)),
});
