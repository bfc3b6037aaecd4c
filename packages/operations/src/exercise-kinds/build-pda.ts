import { z } from "zod";
import type { KindSchemas } from "../exercise-kind.ts";
import { pda } from "../values.ts";

export const buildPda = {
  task: z.object({
    kind: z.literal("build-pda"),
    deterministic: z.boolean().optional(),
    maxStates: z.int().min(1).optional(),
  }),
  answers: [z.object({ pda })],
} satisfies KindSchemas<"build-pda">;
