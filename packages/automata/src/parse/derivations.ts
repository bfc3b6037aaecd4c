// Other views of a derivation: its tree, its sentential forms and its rightmost order. Each is linear in its result.
import { Budget } from "../budget.ts";
import { InputError } from "../errors.ts";
import { type Grammar, type GrammarSymbol, type Rule, variable } from "../grammar/model.ts";
import { displayName } from "../text/index.ts";

export type TreeNode = {
  /** `null` is the ε under an empty rule. */
  symbol: GrammarSymbol | null;
  /** Indexes into the list of nodes. */
  parent: number | null;
  children: number[];
  /** The rule that expands a variable. */
  rule: number | null;
  /** The node derives the word's symbols from `from` up to, but without, `to`. */
  from: number;
  to: number;
};

/** All that a tree needs to be kept or sent. The root is first, a parent is before its children, and they are in order. */
export type ListedNode = Pick<TreeNode, "symbol" | "parent">;

export function withChildren<Node extends ListedNode>(listed: readonly Node[]): (Node & { children: number[] })[] {
  const nodes = listed.map((node) => ({ ...node, children: [] as number[] }));
  for (const [index, { parent }] of nodes.entries()) if (parent !== null) nodes[parent]!.children.push(index);
  return nodes;
}

const MAX_NODES = 2_000_000;
const MAX_FORM_SYMBOLS = 2_000_000;

/** The nodes in preorder: the root is first, and the n-th variable is the one that the n-th step expands. */
export function parseTree(grammar: Grammar, leftmost: number[]): TreeNode[] {
  const budget = new Budget(MAX_NODES, "Drawing this tree", "Try a shorter word.");
  const nodes: TreeNode[] = [];
  const pending: ListedNode[] = [{ symbol: variable(grammar.start), parent: null }];
  let step = 0;
  let position = 0;
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { symbol, parent } = next;
    const index = nodes.length;
    const from = position;
    if (symbol?.kind === "terminal") position++;
    const node: TreeNode = { symbol, parent, children: [], rule: null, from, to: position };
    nodes.push(node);
    if (parent !== null) nodes[parent]!.children.push(index);
    if (symbol?.kind !== "variable") continue;

    if (step === leftmost.length)
      throw new InputError(`The derivation ends before ${displayName(symbol.name)} is expanded.`);
    const { body } = ruleOfStep(grammar, leftmost, step, symbol);
    node.rule = leftmost[step++]!;
    budget.spend(Math.max(body.length, 1));
    for (const child of body.length > 0 ? body.toReversed() : [null]) pending.push({ symbol: child, parent: index });
  }
  if (step < leftmost.length) throw nothingToExpand(step);
  for (const node of nodes.toReversed()) if (node.children.length > 0) node.to = nodes[node.children.at(-1)!]!.to;
  return nodes;
}

/** The start variable, then the form after each step. The derivation may be unfinished. */
export function sententialForms(grammar: Grammar, rules: number[], order: "leftmost" | "rightmost"): GrammarSymbol[][] {
  const budget = new Budget(MAX_FORM_SYMBOLS, "Writing out this derivation", "Try a shorter word, or fewer steps.");
  const isVariable = ({ kind }: GrammarSymbol): boolean => kind === "variable";
  const forms = [[variable(grammar.start)]];
  for (const step of rules.keys()) {
    const form = forms[step]!;
    const at = order === "leftmost" ? form.findIndex(isVariable) : form.findLastIndex(isVariable);
    if (at < 0) throw nothingToExpand(step);
    const { body } = ruleOfStep(grammar, rules, step, form[at]!);
    budget.spend(form.length + body.length);
    forms.push(form.slice(0, at).concat(body, form.slice(at + 1)));
  }
  return forms;
}

/** A leftmost derivation lists a tree's rules in preorder, and the rightmost one is their postorder, backwards. */
export function rightmostOf({ rules }: Grammar, leftmost: number[]): number[] {
  const arities = rules.map(({ body }) => body.filter(({ kind }) => kind === "variable").length);
  const postorder: number[] = [];
  const open: { rule: number; lacking: number }[] = [];
  for (const rule of leftmost) {
    open.push({ rule, lacking: arities[rule]! });
    while (open.at(-1)?.lacking === 0) {
      postorder.push(open.pop()!.rule);
      if (open.length > 0) open.at(-1)!.lacking--;
    }
  }
  return postorder.reverse();
}

const nothingToExpand = (step: number): InputError =>
  new InputError(`Step ${step + 1} has no variable left to expand.`);

function ruleOfStep(grammar: Grammar, steps: number[], step: number, { name }: GrammarSymbol): Rule {
  const rule = grammar.rules[steps[step]!];
  if (!rule) throw new InputError(`Step ${step + 1} uses rule ${steps[step]}, which the grammar does not have.`);
  if (rule.head === name) return rule;
  throw new InputError(
    `Step ${step + 1} must expand ${displayName(name)}, but its rule is for ${displayName(rule.head)}.`,
  );
}
