import { checkPda, variablesOf } from "@stackroom/automata";
import { requireAtMost } from "../exports/limits.ts";
import { conventionFor, type ExportOptions, type GrammarSubject, type MachineSubject } from "../exports/request.ts";
import { exportOf } from "../exports/table.ts";
import { grammarConversionLatex, machineConversionLatex } from "./conversion.ts";
import { cykLatex } from "./cyk.ts";
import { grammarLatex } from "./grammar.ts";
import { machineLatex } from "./machine.ts";
import { derivationLatex, treeLatex, twoTreesLatex } from "./parsing.ts";
import { Notation } from "./symbols.ts";
import { configurationsLatex, traceLatex } from "./trace.ts";

const MAX_PARTS = 5_000;
const AS_TEXT = "Export it as text instead.";

export function grammarViewLatex(subject: GrammarSubject, options: ExportOptions): Iterable<string> {
  const { grammar } = subject;
  const { view } = exportOf("grammar", "latex", options.view);
  requireAtMost(grammar.rules.length, MAX_PARTS, "A grammar in LaTeX", "rules", AS_TEXT);
  if (view === "conversion") return grammarConversionLatex(subject, options);
  if (view === "cyk") return cykLatex(grammar, options);
  const notation = new Notation(variablesOf(grammar), grammar.rules);
  if (view === "tree") return treeLatex(grammar, options, notation);
  if (view === "two-trees") return twoTreesLatex(grammar, options, notation);
  return view === "derivation" ? derivationLatex(grammar, options, notation) : grammarLatex(grammar, notation);
}

export function machineViewLatex(subject: MachineSubject, options: ExportOptions): Iterable<string> {
  const { view } = exportOf("pda", "latex", options.view);
  requireAtMost(subject.pda.transitions.length, MAX_PARTS, "A machine in LaTeX", "transitions", AS_TEXT);
  checkPda(subject.pda);
  const convention = conventionFor(subject, options);
  if (view === "conversion") return machineConversionLatex(subject, options, convention);
  if (view === "configurations") return configurationsLatex(subject.pda, options, convention);
  return view === "trace" ? traceLatex(subject.pda, options, convention) : machineLatex(subject, convention);
}
