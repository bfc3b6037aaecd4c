import { z } from "zod";
import { form, type KindSchemas } from "../exercise-kind.ts";
import { grammar } from "../values.ts";

export const convertGrammar = {
  task: z.object({ kind: z.literal("convert-grammar"), grammar, form }),
  answers: [z.object({ grammar })],
} satisfies KindSchemas<"convert-grammar">;
