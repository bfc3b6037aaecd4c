// A grammar or a PDA as plain text. A text that looks like a machine is never read as a grammar, because nearly any
// line with an arrow can be.
import { countRuleOpeners, InputError, readGrammar, readPda, type Diagnostic } from "@stackroom/automata";
import { checkLimit, FILE_LIMITS } from "../limits.ts";
import type { FileDiagnostic, OpenedGrammar, OpenedPda } from "../model.ts";
import { errorAt, WHAT_OPENS } from "../wording.ts";

const ARROW = /->|=>|:=|[→⟶⇒]|\\(?:to|rightarrow)\b/;
const MACHINE_LINES = [
  /^(?:accept(?:ing|[ _]by)?|final|convention|stack alphabet)(?: states?)? *:(?!:?=)/i,
  /^(?:δ|\\?delta) *\(/i,
  /^\(\([^(),]+,[^,]+,/,
  /^\S+ *(?:->|→) *[^\s:"']+ *: *[^\s,]+ *, *[^\s,]+ *(?:->|[→/;])/,
];
/** δ(q, a) = (p, b, R) has no stack symbol on its left. */
const TURING_LINE = /^(?:δ|\\?delta) *\([^(),]+,[^(),]+\) *(?:=|->|→) *\{? *\([^(),]+,[^(),]+, *[LRSN] *\)/;
const REGULAR_EXPRESSION = /^(?=.*\*)(?:[\p{L}\d()|+*∪∅?]| (?=[|+∪])|(?<=[|+∪]) )+$/u;

const plain = (diagnostics: Diagnostic[]): FileDiagnostic[] =>
  diagnostics.map(({ severity, message, line, column }) => ({ severity, message, line, column }));

function unreadable(what: string, diagnostics: Diagnostic[]): InputError {
  const error = diagnostics.find(({ severity }) => severity === "error")!;
  return errorAt(error, error.message, `This ${what} cannot be read.`);
}

export function readText(title: string, text: string): OpenedGrammar | OpenedPda {
  checkLimit("This text", text.length, FILE_LIMITS.textCharacters, "characters");
  const lines = text
    .trim()
    .split("\n")
    .map((line) => line.trim().slice(0, 200));
  const looksLikeMachine = lines.some((line) => MACHINE_LINES.some((pattern) => pattern.test(line)));
  if (!looksLikeMachine) checkLimit("This text", countRuleOpeners(text), FILE_LIMITS.textRules, "rules");
  const machine = readPda(text);
  const { pda, convention } = machine;
  if (pda && (pda.transitions.length > 0 || looksLikeMachine)) {
    const diagnostics = plain(machine.diagnostics);
    return { kind: "pda", title, pda, convention, positions: new Map(), labels: new Map(), notes: [], diagnostics };
  }
  if (lines.some((line) => TURING_LINE.test(line)))
    throw new InputError("This looks like a Turing machine. Stackroom works with context-free grammars and PDAs.");
  if (looksLikeMachine) throw unreadable("PDA", machine.diagnostics);

  const { grammar, diagnostics } = readGrammar(text, { withMarks: false });
  if (grammar)
    return {
      kind: "grammar",
      title,
      grammar,
      text,
      notes: [],
      diagnostics: plain(diagnostics),
      hasOtherReading: false,
    };
  if (ARROW.test(text)) throw unreadable("grammar", diagnostics);
  if (lines.length === 1 && REGULAR_EXPRESSION.test(lines[0]!))
    throw new InputError("This looks like a regular expression. Stackroom works with context-free grammars and PDAs.");
  throw new InputError(`This text has no rules like S → aSb, and no transitions like p → q: a, b → c. ${WHAT_OPENS}`);
}
