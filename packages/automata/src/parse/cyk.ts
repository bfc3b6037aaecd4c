// The algorithm of Cocke, Younger and Kasami. A derives a span of one symbol by a rule A → a, and a longer span if some
// rule A → BC and some split give B the left part and C the right. Cubic in the word's length, times the grammar's size.
import { Budget, type WorkOptions } from "../budget.ts";
import { InputError, LimitError } from "../errors.ts";
import { distinctRules, type Grammar, type Word } from "../grammar/model.ts";
import { cnfViolations } from "../grammar/normal-forms.ts";
import { printRule } from "../text/index.ts";

/** `at` is the position in the word where the rule's second variable begins, or `null` for a rule A → a. */
export type CykSplit = { variable: string; rule: number; at: number | null };
/** The variables that derive the symbols from `from` up to, but without, `to`, and every reason why. */
export type CykCell = { from: number; to: number; variables: string[]; splits: CykSplit[] };
/** Every cell, in the order of filling: shorter spans first, then from the left. The empty word has none. */
export type CykTable = { accepted: boolean; cells: CykCell[] };

const MAX_LENGTH = 200;
const MAX_WORK = 30_000_000;
/** A split that is found goes into the answer, so it costs far more than one that is tried. */
const WORK_PER_SPLIT = 100;

export function cykTable(grammar: Grammar, word: Word, { maxWork = MAX_WORK }: WorkOptions = {}): CykTable {
  requireCnf(grammar);
  const advice = "Try a shorter word, or derive this one with the general parser.";
  if (word.length > MAX_LENGTH) {
    throw new LimitError(
      `A CYK table takes a word of at most ${MAX_LENGTH} symbols, and this one has ${word.length}. ${advice}`,
      MAX_LENGTH,
    );
  }
  if (word.length === 0) return { accepted: grammar.rules.some(({ body }) => body.length === 0), cells: [] };

  const budget = new Budget(maxWork, "Filling this CYK table", advice);
  const rules = [...distinctRules(grammar)].map(([{ head, body }, rule]) => ({
    head,
    rule,
    body: body.map(({ name }) => name),
  }));
  const singles = rules.filter(({ body }) => body.length === 1);
  const pairs = rules.filter(({ body }) => body.length === 2);
  const derivers = word.map((): Set<string>[] => []);
  const deriving = (from: number, to: number): Set<string> => derivers[from]![to - from - 1]!;

  const splitsOf = (from: number, to: number): CykSplit[] => {
    if (to === from + 1) {
      budget.spend(singles.length);
      return singles
        .filter(({ body }) => body[0] === word[from])
        .map(({ head, rule }) => ({ variable: head, rule, at: null }));
    }
    const splits: CykSplit[] = [];
    for (let at = from + 1; at < to; at++) {
      const [left, right] = [deriving(from, at), deriving(at, to)];
      if (left.size === 0 || right.size === 0) continue;
      budget.spend(pairs.length);
      for (const { head, rule, body } of pairs)
        if (left.has(body[0]!) && right.has(body[1]!)) splits.push({ variable: head, rule, at });
    }
    return splits;
  };

  const cells: CykCell[] = [];
  for (let length = 1; length <= word.length; length++) {
    for (let from = 0, to = length; to <= word.length; from++, to++) {
      const splits = splitsOf(from, to);
      budget.spend(splits.length * WORK_PER_SPLIT);
      const variables = new Set(splits.map(({ variable }) => variable));
      derivers[from]!.push(variables);
      cells.push({ from, to, variables: [...variables], splits });
    }
  }
  return { accepted: deriving(0, word.length).has(grammar.start), cells };
}

function requireCnf(grammar: Grammar): void {
  const [violation] = cnfViolations(grammar);
  if (!violation) return;
  const rule = printRule(grammar.rules[violation.rule]!);
  throw new InputError(
    `CYK needs Chomsky normal form, and ${rule} is not in it. ${violation.reason} Convert the grammar first.`,
  );
}
