import { z } from "zod";
import type { KindSchemas } from "../exercise-kind.ts";
import { language, word } from "../values.ts";

export const findFault = {
  task: z.object({ kind: z.literal("find-fault"), suspect: language, given: language.optional() }),
  answers: [z.object({ word })],
} satisfies KindSchemas<"find-fault">;
