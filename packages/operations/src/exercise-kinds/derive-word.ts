import { z } from "zod";
import { derivation, withWordRead, type KindSchemas } from "../exercise-kind.ts";
import { grammar, word } from "../values.ts";

export const deriveWord = {
  task: z
    .object({ kind: z.literal("derive-word"), grammar, word, order: z.enum(["leftmost", "rightmost"]).optional() })
    .transform(withWordRead),
  answers: [z.object({ derivation })],
} satisfies KindSchemas<"derive-word">;
