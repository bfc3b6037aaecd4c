// Compares a table with the true one, shortest spans first: a later cell may be wrong only because an earlier one is.
import { InputError } from "../errors.ts";
import { variablesOf } from "../grammar/model.ts";
import { cykTable } from "../parse/index.ts";
import { displayName } from "../text/index.ts";
import { mistake } from "./mistakes.ts";
import type { TaskOf, Verdict } from "./model.ts";
import { right, showWord, spellerOf, wrong } from "./verdicts.ts";

type Cell = { from: number; to: number; variables: string[] };

export function checkCells({ grammar, word }: TaskOf<"fill-cyk">, cells: Cell[]): Verdict {
  const indexes = new Map<string, number>();
  for (const [index, { from, to }] of cells.entries()) {
    if (from < 0 || to <= from || to > word.length) {
      throw new InputError(`answer.cells[${index}]: a cell needs 0 ≤ from < to ≤ ${word.length}.`);
    }
    if (indexes.has(`${from} ${to}`)) throw new InputError(`answer.cells[${index}]: this cell is given twice.`);
    indexes.set(`${from} ${to}`, index);
  }

  const spell = spellerOf(variablesOf(grammar));
  const table = cykTable(grammar, word);
  for (const { from, to, variables } of table.cells) {
    const index = indexes.get(`${from} ${to}`);
    const given = index === undefined ? [] : cells[index]!.variables.map(spell);
    const stray = given.find((name) => !variables.includes(name));
    if (stray === undefined && variables.every((name) => given.includes(name))) continue;

    const [part, isSingle] = [showWord(word.slice(from, to)), to === from + 1];
    const cell = `the cell for ${part} (${isSingle ? `symbol ${to}` : `symbols ${from + 1} to ${to}`})`;
    const advice = isSingle ? `Look at every rule whose body is ${part}.` : `Try every way to cut ${part} in two.`;
    const reason =
      stray === undefined
        ? `Something is missing from ${cell}. ${advice}`
        : `${displayName(stray)} does not belong in ${cell}, because it does not derive ${part}.`;
    const feedback = isSingle ? reason : `${reason} All the cells for shorter parts are right.`;
    const made = isSingle
      ? mistake("wrong-symbol-cell", { part, position: to })
      : mistake("wrong-cell", { part, first: from + 1, last: to });
    return wrong(feedback, made, index === undefined ? [] : [{ index, reason, code: made.code }]);
  }
  const outcome = table.accepted ? "is in" : "is not in";
  return right(`The start variable ${outcome} the cell for the whole word, so the word ${outcome} the language.`);
}
