// A convention is a preset over the one PDA model: how a book writes moves, and which moves it allows.
import type { AcceptanceMode, Move, Pda } from "../pda/model.ts";

export const CONVENTIONS = ["sipser", "hopcroft", "lewis", "maheshwari", "jflap", "program"] as const;
export type Convention = (typeof CONVENTIONS)[number];

/** What a new machine starts with, and how to explain its labels. */
export type ConventionPreset = {
  title: string;
  initialStack: string[];
  acceptBy: AcceptanceMode;
  labelExample: string;
  labelHelp: string;
};

const PRESETS: Record<Convention, ConventionPreset> = {
  sipser: {
    title: "Sipser",
    initialStack: [],
    acceptBy: "final-state",
    labelExample: "a, b → c",
    labelHelp: "Read a, pop b, push c. Each is one symbol, or ε for nothing.",
  },
  hopcroft: {
    title: "Hopcroft and Ullman",
    initialStack: ["Z₀"],
    acceptBy: "final-state",
    labelExample: "a, Z₀/XZ₀",
    labelHelp: "Read a, and replace the top symbol Z₀ by XZ₀, with X on top. Every move pops one symbol.",
  },
  lewis: {
    title: "Lewis and Papadimitriou",
    initialStack: [],
    acceptBy: "both",
    labelExample: "a, b/cb",
    labelHelp: "Read a, pop b, push cb, with c on top. Each may be a string, or λ for nothing.",
  },
  maheshwari: {
    title: "Maheshwari and Smid",
    initialStack: ["$"],
    acceptBy: "empty-stack",
    labelExample: "a, $ → R $A",
    labelHelp:
      "See a (□ at the end), move right (R) or stay (N), and replace the top symbol $ by $A. The top is on the right.",
  },
  jflap: {
    title: "JFLAP",
    initialStack: ["Z"],
    acceptBy: "final-state",
    labelExample: "a, Z; AZ",
    labelHelp: "Read a, pop Z, push AZ, with A on top. Each may be a string, or λ for nothing.",
  },
  program: {
    title: "Scan, write, read program",
    initialStack: [],
    acceptBy: "both",
    labelExample: "scan a",
    labelHelp: "One action a move: scan a reads the input, write a pushes, and read a pops.",
  },
};

export const conventionOf = (convention: Convention): ConventionPreset => ({
  ...PRESETS[convention],
  initialStack: [...PRESETS[convention].initialStack],
});

/** Why the convention's book does not allow the move, if it does not. */
export function breachOf({ read, pop, push, peek }: Move, convention: Convention): string | undefined {
  const { title } = PRESETS[convention];
  const book = convention === "program" ? "In a program" : `In the convention of ${title}`;
  const rule = (allowed: string, found: string | number): string => `${book}, a move ${allowed}. This one ${found}.`;
  const count = (verb: string, { length }: string[]): string => `${verb} ${length || "none"}`;
  if (peek && convention !== "maheshwari") return rule("cannot look at the input without reading it", "does");
  if (convention === "lewis" || convention === "jflap") return undefined;
  if (convention === "program") {
    const actions = read.length + pop.length + push.length;
    return actions > 1 ? rule("scans, writes or reads just one symbol", `handles ${actions}`) : undefined;
  }
  if (read.length > 1) return rule("reads at most one symbol", count("reads", read));
  if (convention === "sipser") {
    if (pop.length > 1) return rule("pops at most one symbol", count("pops", pop));
    return push.length > 1 ? rule("pushes at most one symbol", count("pushes", push)) : undefined;
  }
  if (pop.length !== 1) return rule("pops exactly one symbol", count("pops", pop));
  const blind = convention === "maheshwari" && read.length === 0 && !peek;
  return blind ? rule("always sees an input symbol or the blank □", "sees nothing") : undefined;
}

/** The transitions, by index, that the convention's book does not allow. They still run. */
export const conventionBreaches = (
  { transitions }: Pick<Pda, "transitions">,
  convention: Convention,
): { transition: number; message: string }[] =>
  transitions.flatMap((move, transition) => {
    const message = breachOf(move, convention);
    return message ? [{ transition, message }] : [];
  });
