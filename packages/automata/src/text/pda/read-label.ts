import type { Move } from "../../pda/model.ts";
import { breachOf, conventionOf, type Convention } from "../conventions.ts";
import { replaceWith, Report, type Diagnostic } from "../diagnostics.ts";
import { quote } from "../quoting.ts";
import { tokenise } from "../tokenise.ts";
import { isSign, shapeOf } from "../tokens.ts";
import { Alphabets } from "./alphabets.ts";
import { parseLabel, withDirection } from "./labels.ts";

/** `move` is null exactly when a diagnostic is an error. */
export type LabelReading = { move: Move | null; diagnostics: Diagnostic[] };

/**
 * Reads the label of a diagram's edge, in any convention's spelling, and warns if `convention` does not allow the
 * move. `known` is the machine's symbols so far, by which strings are cut and spellings matched.
 */
export function readLabel(
  text: string,
  convention: Convention,
  known: { stack: readonly string[]; input: readonly string[] } = { stack: [], input: [] },
): LabelReading {
  const report = new Report(text);
  const whole = { from: 0, to: text.length };
  const { labelExample } = conventionOf(convention);
  const [line, extra] = tokenise(report, { isLabel: true });
  if (!line || extra) report.add("error", whole, `Write one move, as in ${labelExample}.`);
  const label = line && parseLabel(line.tokens, labelExample, report);
  if (!label) return { move: null, diagnostics: report.diagnostics() };

  const fields = [label.read, label.pop, label.push];
  const loneE = fields.find((field) => field.length === 1 && isSign(field[0], "e"))?.[0];
  if (loneE && !fields.some((field) => shapeOf(field) === "ε")) {
    const message = "This e is read as a symbol. For the empty string, write ε or eps.";
    report.add("warning", loneE, message, replaceWith("Write ε", loneE, "ε"));
  }

  const alphabets = new Alphabets(report, known);
  const pop = alphabets.popped(label.pop);
  const written = withDirection(label, (name) => convention !== "maheshwari" && alphabets.isStackSymbol(name));
  if (written.direction && convention !== "maheshwari") {
    const { text: letter } = written.direction;
    const message = `${letter} is read as a move of the head, and the stack's top as on the right. To push the symbol ${letter}, put it in quotes.`;
    report.add("warning", written.direction, message, replaceWith("Push it", written.direction, quote(letter)));
  }
  // Maheshwari and Smid, whose labels have a head move, write the top on the right.
  const topFirst = (symbols: string[]): string[] => (written.direction ? symbols.reverse() : symbols);
  const move = { ...alphabets.looked(written), pop: topFirst(pop), push: topFirst(alphabets.pushed(written.push)) };
  const breach = !report.failed && breachOf(move, convention);
  if (breach) report.add("warning", whole, breach);
  return { move: report.failed ? null : move, diagnostics: report.diagnostics() };
}
