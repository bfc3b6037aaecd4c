import type { GrammarForm } from "@stackroom/automata";

export const FORM_NAMES: Record<GrammarForm, string> = {
  "no-epsilon": "No ε-rules",
  "no-unit": "No unit rules",
  "no-useless": "No useless symbols",
  clean: "No ε-rules, unit rules or useless symbols",
  cnf: "Chomsky normal form",
  gnf: "Greibach normal form",
  "no-left-recursion": "No left recursion",
  "left-factored": "Left-factored",
};

export const FORM_OPTIONS = Object.entries(FORM_NAMES) as [GrammarForm, string][];
