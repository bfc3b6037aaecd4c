// The procedures of `lesson` by which answers are shown and compared.
import { z } from "zod";
import { setSpotlight } from "../classroom/spotlight.ts";
import { id, lessonProcedure, taking } from "./classroom-base.ts";

export const gallery = {
  spotlight: lessonProcedure
    .input(taking({ spotlight: z.object({ itemId: id, groupIds: z.array(id).min(1).max(2) }).nullable() }))
    .mutation(({ ctx, input }) => setSpotlight(ctx, ctx.lesson, input.spotlight)),
};
