import { z } from "zod";
import { names, withWordRead, type KindSchemas } from "../exercise-kind.ts";
import { grammar, word } from "../values.ts";

export const fillCyk = {
  task: z.object({ kind: z.literal("fill-cyk"), grammar, word }).transform(withWordRead),
  answers: [z.object({ cells: z.array(z.object({ from: z.int(), to: z.int(), variables: names })) })],
} satisfies KindSchemas<"fill-cyk">;
