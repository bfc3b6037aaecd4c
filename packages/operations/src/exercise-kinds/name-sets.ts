import { z } from "zod";
import { names, type KindSchemas } from "../exercise-kind.ts";
import { grammar } from "../values.ts";

export const nameSets = {
  task: z.object({ kind: z.literal("name-sets"), grammar, set: z.enum(["nullable", "useless", "unit-pairs"]) }),
  answers: [
    z.object({ variables: names }),
    z.object({ pairs: z.array(z.tuple([z.string(), z.string()], { error: "expected a pair of names" })) }),
  ],
} satisfies KindSchemas<"name-sets">;
