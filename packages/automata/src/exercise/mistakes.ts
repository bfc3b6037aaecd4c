// The mistakes that any kind may use. A kind can bring a table of its own as well.
//
// Attempts are stored with their phrases, and the oldest with nothing else. So a released phrase must stay readable.
import type { GrammarForm } from "./model.ts";
import { mistakeMaker, type MistakeTable } from "./wording.ts";

/** Each follows "The grammar is". */
export const FORM_QUALITIES: Record<GrammarForm, string> = {
  "no-epsilon": "free of ε-rules",
  "no-unit": "free of unit rules",
  "no-useless": "free of useless symbols",
  clean: "clean",
  cnf: "in Chomsky normal form",
  gnf: "in Greibach normal form",
  "no-left-recursion": "free of left recursion",
  "left-factored": "left-factored",
};

export const MEMBER_NOUNS = { nullable: "nullable variable", useless: "useless variable", "unit-pairs": "unit pair" };

/** A phrase is read as the first entry that fits it. Words, forms and members are given as they are printed. */
export const MISTAKES = {
  "missing-member": { many: "miss 1 {set}", verb: "misses", names: { set: MEMBER_NOUNS } },
  "missing-members": { many: "miss {#count} {set}s", verb: "misses", names: { set: MEMBER_NOUNS } },
  "missing-word": { many: "miss {word}", verb: "misses" },
  "extra-member": { many: "wrongly include {member}", verb: "wrongly includes" },
  "not-in-form": { many: "have a grammar that is not {form}", verb: "has", names: { form: FORM_QUALITIES } },
  "not-deterministic": { many: "have a machine that is not deterministic", verb: "has" },
  "too-many-states": { many: "use too many states", verb: "uses" },
  "outside-alphabet": { many: "use a symbol outside the alphabet", verb: "uses" },
  "wrongly-inside": { many: "say that {word} is in the language", verb: "says" },
  "wrongly-outside": { many: "say that {word} is not in the language", verb: "says" },
  "short-word": { many: "give a word that is too short", verb: "gives" },
  "repeated-word": { many: "give a word twice", verb: "gives" },
  "too-few-words": { many: "give too few words", verb: "gives" },
  "wrong-start": { many: "do not begin with the start variable", verb: "does" },
  "wrong-step": { many: "take a step that no rule allows", verb: "takes" },
  "wrong-order": { many: "do not replace the {order} variable", verb: "does" },
  "dead-end-form": { many: "reach the dead end {form}", verb: "reaches" },
  unfinished: { many: "stop too early", verb: "stops" },
  "different-words": { many: "derive two different words", verb: "derives" },
  "same-tree": { many: "give the same tree twice", verb: "gives" },
  "wrong-symbol-cell": { many: "go wrong at the cell for {part} (symbol {#position})", verb: "goes" },
  "wrong-cell": { many: "go wrong at the cell for {part} (symbols {#first} to {#last})", verb: "goes" },
  "wrong-first-configuration": { many: "begin in the wrong configuration", verb: "begins" },
  "dead-end-move": { many: "take a dead end at move {#move}", verb: "takes" },
  "wrong-move": { many: "go wrong at move {#move}", verb: "goes" },
} as const satisfies MistakeTable;

export const mistake = mistakeMaker(MISTAKES);
