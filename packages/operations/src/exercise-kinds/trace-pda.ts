import { z } from "zod";
import { names, withWordRead, type KindSchemas } from "../exercise-kind.ts";
import { pda, word } from "../values.ts";

export const tracePda = {
  task: z.object({ kind: z.literal("trace-pda"), pda, word }).transform(withWordRead),
  answers: [z.object({ trace: z.array(z.object({ state: z.string(), position: z.int().min(0), stack: names })) })],
} satisfies KindSchemas<"trace-pda">;
