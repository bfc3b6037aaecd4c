// The workspace file, which docs/files.md describes. People keep these files for years: a change that an older
// release would misread needs a new `VERSION`, and every earlier version must stay readable.
import { ACCEPTANCE_MODES, CONVENTIONS } from "@stackroom/automata";
import { MAX_COMMENT_LENGTH } from "@stackroom/document";
import { z } from "zod";

export const FORMAT = "stackroom-workspace";
export const VERSION = 1;

const name = z.string().min(1);
const symbols = z.array(name);

const thread = z.object({
  /** Missing for the sheet as a whole. Without `index`, the part is gone, and `label` is how it read. */
  about: z
    .object({ kind: z.enum(["rule", "state", "transition"]), label: z.string(), index: z.int().min(0).optional() })
    .optional(),
  resolved: z.boolean().default(false),
  comments: z
    .array(
      z.object({
        author: z.string(),
        time: z.string().refine((time) => Date.parse(time) >= 0, "expected a time such as 2030-01-31T12:00:00Z"),
        text: z.string().max(MAX_COMMENT_LENGTH),
      }),
    )
    .min(1),
});

const common = {
  title: z.string(),
  tests: z.array(z.object({ input: z.string(), expected: z.enum(["in", "out"]) })).default([]),
  threads: z.array(thread).default([]),
};

const textSheet = z.object({ kind: z.enum(["grammar", "notes"]), lines: z.array(z.string()), ...common });

const transition = z.object({
  from: name,
  to: name,
  read: symbols,
  pop: symbols,
  push: symbols,
  peek: z.union([z.strictObject({ symbol: name }), z.strictObject({ end: z.literal(true) })]).optional(),
});

const machineSheet = z.object({
  kind: z.literal("pda"),
  convention: z.enum(CONVENTIONS),
  start: name.nullable(),
  initialStack: symbols,
  acceptBy: z.enum(ACCEPTANCE_MODES),
  states: z.array(z.object({ name, x: z.number(), y: z.number(), accepting: z.boolean() })),
  transitions: z.array(transition),
  ...common,
});

export const workspaceSchema = z.object({
  title: z.string(),
  sheets: z.array(z.discriminatedUnion("kind", [textSheet, machineSheet])),
});

export type SavedThread = z.output<typeof thread>;
export type SavedMachineSheet = z.output<typeof machineSheet>;
export type SavedSheet = z.output<typeof workspaceSchema>["sheets"][number];
