// The letter counts of a grammar's words, as a semilinear set (Parikh, 1966). Once order is forgotten, the rules are
// polynomial equations, and Newton's method reaches their least solution exactly: in n steps for n variables, and in one
// if the equations are linear (Hopkins and Kozen, 1999; Esparza, Kiefer and Luttenberger, 2010). A step solves linear
// equations by elimination, with a cubic number of operations on sets.
import type { Budget } from "../../../budget.ts";
import { isVariable, type Body, type Numbered } from "../../numbered.ts";
import { groupsOf } from "../simplifying.ts";
import { SemilinearSets, type Semilinear } from "./semilinear.ts";

/** The right side of an equation: a coefficient for each unknown, and one under `CONSTANT`. */
type Row = Map<number, Semilinear>;
const CONSTANT = -1;

function addTo(row: Row, unknown: number, term: Semilinear, sets: SemilinearSets): void {
  if (term.length > 0) row.set(unknown, sets.union(row.get(unknown) ?? [], term));
}

/** Leaves only a constant in each row, by Arden's rule: X = AX + B has the least solution A*B. */
function eliminate(rows: Map<number, Row>, sets: SemilinearSets, budget: Budget): void {
  for (const [unknown, row] of rows) {
    budget.spend(rows.size);
    const loop = sets.star(row.get(unknown) ?? []);
    row.delete(unknown);
    for (const [other, term] of row) row.set(other, sets.sum(loop, term));
    for (const user of rows.values()) {
      const factor = user.get(unknown);
      if (!factor) continue;
      user.delete(unknown);
      for (const [other, term] of row) addTo(user, other, sets.sum(factor, term), sets);
    }
  }
}

export function parikhImage(grammar: Numbered, letters: number, budget: Budget): Semilinear {
  const sets = new SemilinearSets(letters, budget);
  const images = grammar.map((): Semilinear => []);
  const imageOf = (symbol: number): Semilinear =>
    isVariable(symbol) ? images[symbol]! : [{ base: sets.one[0]!.base.with(~symbol, 1), periods: [] }];
  const productOf = (body: Body): Semilinear => {
    budget.spend(1 + body.length);
    return body.map(imageOf).reduce((product, image) => sets.sum(product, image), sets.one);
  };

  for (const group of groupsOf(grammar)) {
    const members = new Set(group);
    const rowOf = (head: number): Row => {
      const row: Row = new Map();
      for (const body of grammar[head]!) {
        addTo(row, CONSTANT, productOf(body), sets);
        for (const [i, symbol] of body.entries()) {
          if (members.has(symbol)) addTo(row, symbol, productOf(body.toSpliced(i, 1)), sets);
        }
      }
      return row;
    };
    const isLinear = (body: Body): boolean => body.filter((symbol) => members.has(symbol)).length <= 1;
    // The count of steps starts from the images of the bodies without members, which takes one step more.
    const steps = group.every((head) => grammar[head]!.every(isLinear)) ? 1 : group.length + 1;
    for (let step = 0; step < steps; step++) {
      const rows = new Map(group.map((head) => [head, rowOf(head)]));
      eliminate(rows, sets, budget);
      for (const [head, row] of rows) images[head] = row.get(CONSTANT) ?? [];
    }
  }
  return images[0]!;
}
