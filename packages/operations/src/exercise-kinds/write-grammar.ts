import { z } from "zod";
import { form, type KindSchemas } from "../exercise-kind.ts";
import { grammar } from "../values.ts";

export const writeGrammar = {
  task: z.object({ kind: z.literal("write-grammar"), form: form.optional() }),
  answers: [z.object({ grammar })],
} satisfies KindSchemas<"write-grammar">;
