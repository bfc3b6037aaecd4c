import { z } from "zod";
import { derivation, type KindSchemas } from "../exercise-kind.ts";
import { grammar } from "../values.ts";

export const showAmbiguity = {
  task: z.object({ kind: z.literal("show-ambiguity"), grammar }),
  answers: [z.object({ derivations: z.tuple([derivation, derivation], { error: "expected two derivations" }) })],
} satisfies KindSchemas<"show-ambiguity">;
