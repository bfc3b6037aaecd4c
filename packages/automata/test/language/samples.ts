/** D0 derives one word, of 2^depth letters a. */
export const doubling = (depth) =>
  Array.from({ length: depth }, (_, i) => `D${i} -> D${i + 1} D${i + 1}; `).join("") + `D${depth} -> a`;

const CENTRED = "A -> X A X | a; B -> X B X | b; X -> a | b";

/** Two grammars for each of the usual languages of a course. */
export const COURSE = {
  aⁿbⁿ: ["S -> a S b | ε", "S -> a T | ε; T -> a T b | b"],
  "equal counts": ["S -> S S | a S b | b S a | ε", "S -> a B | b A | ε; A -> a S | b A A; B -> b S | a B B"],
  brackets: ["S -> ( S ) S | ε", "S -> S S | ( S ) | ε"],
  palindromes: ["S -> a S a | b S b | a | b | ε", "S -> a A | b B | ε; A -> S a | ε; B -> S b | ε"],
  "the complement of ww": [`S -> A B | B A | A | B; ${CENTRED}`, `S -> A B | B A | O; O -> X X O | X; ${CENTRED}`],
  expressions: ["E -> E + E | E * E | ( E ) | a", "E -> E + T | T; T -> T * F | F; F -> ( E ) | a"],
};
