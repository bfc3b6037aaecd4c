// A grammar cut into parts with at most two operands in a row. Unlike Chomsky normal form, this keeps ε-rules and unit
// rules, so the size stays linear and the parse trees correspond one to one.
import { isVariable, type Body, type Numbered } from "./numbered.ts";

export type Part =
  | { kind: "choice"; options: number[] }
  | { kind: "pair"; left: number; right: number }
  | { kind: "letter"; letter: number }
  | { kind: "epsilon" };

export const operandsOf = (part: Part): number[] =>
  part.kind === "choice" ? part.options : part.kind === "pair" ? [part.left, part.right] : [];

/** Variable i becomes part i, a choice between its bodies. Bodies that end alike share their ending. */
export function partsOf(grammar: Numbered): Part[] {
  const parts: Part[] = grammar.map(() => ({ kind: "choice", options: [] }));
  const known = new Map<string, number>();
  const shared = (key: string, part: Part): number => {
    if (!known.has(key)) known.set(key, parts.push(part) - 1);
    return known.get(key)!;
  };
  const ofSymbol = (symbol: number): number =>
    isVariable(symbol) ? symbol : shared(`${symbol}`, { kind: "letter", letter: ~symbol });
  const ofBody = (body: Body): number =>
    body.length === 0
      ? shared("", { kind: "epsilon" })
      : body.map(ofSymbol).reduceRight((right, left) => shared(`${left} ${right}`, { kind: "pair", left, right }));

  for (const [head, bodies] of grammar.entries()) parts[head] = { kind: "choice", options: bodies.map(ofBody) };
  return parts;
}

/** For each part, the parts that have it as an operand. */
export function usersOf(parts: Part[]): number[][] {
  const users = parts.map((): number[] => []);
  for (const [user, part] of parts.entries())
    for (const operand of new Set(operandsOf(part))) users[operand]!.push(user);
  return users;
}
