// A derivation as a tree and the order in which its variables are expanded. A sentential form is then a list of nodes,
// which is what links each symbol of a derivation to its place in the tree. Each step is linear in its form.
import { type Grammar, type GrammarSymbol, ruleKey, variable } from "../grammar/model.ts";
import { printRule } from "../text/index.ts";
import type { TreeNode } from "./derivations.ts";

export type DerivationOrder = "leftmost" | "rightmost";

/** A node of a tree that may be unfinished: a variable that is still to be expanded has no rule and no children. */
export type DerivationNode = Pick<TreeNode, "symbol" | "parent" | "children" | "rule">;

/** The root is the first node, and a parent comes before its children. */
export type DerivationTree = { nodes: DerivationNode[]; expanded: number[] };

/** The place in the sentential form that is rewritten, and the rule's index. */
export type DerivationStep = { at: number; rule: number };

/** `steps` are those that were taken, and `stop` says why the next one was not. */
export type Replay = DerivationTree & {
  steps: DerivationStep[];
  stop: "unknown-rule" | "wrong-place" | "too-large" | null;
};

type Form = GrammarSymbol[];

const symbolChildren = (nodes: DerivationNode[], parent: number): number[] =>
  nodes[parent]!.children.filter((child) => nodes[child]!.symbol);

/**
 * Takes the steps in turn, up to the first that the grammar does not allow. A rule may be given as `printRule` prints
 * it, which outlasts edits to the grammar's other rules.
 */
export function replayDerivation(
  grammar: Grammar,
  given: readonly { at: number; rule: number | string }[],
  maxNodes = Infinity,
): Replay {
  const isPrinted = given.some(({ rule }) => typeof rule === "string");
  const indexes = new Map(isPrinted ? grammar.rules.map((rule, index) => [printRule(rule), index]) : []);
  const nodes: DerivationNode[] = [{ symbol: variable(grammar.start), parent: null, children: [], rule: null }];
  const replay: Replay = { nodes, expanded: [], steps: [], stop: null };
  let form = [0];
  for (const { at, rule: named } of given) {
    const index = typeof named === "string" ? (indexes.get(named) ?? -1) : named;
    const [rule, parent] = [grammar.rules[index], form[at] ?? -1];
    const node = nodes[parent];
    if (!rule) return { ...replay, stop: "unknown-rule" };
    if (node?.symbol?.kind !== "variable" || node.symbol.name !== rule.head) return { ...replay, stop: "wrong-place" };
    if (nodes.length + rule.body.length > maxNodes) return { ...replay, stop: "too-large" };
    node.rule = index;
    for (const symbol of rule.body.length > 0 ? rule.body : [null])
      node.children.push(nodes.push({ symbol, parent, children: [], rule: null }) - 1);
    form = form.slice(0, at).concat(symbolChildren(nodes, parent), form.slice(at + 1));
    replay.expanded.push(parent);
    replay.steps.push({ at, rule: index });
  }
  return replay;
}

/** The tree's leftmost or rightmost derivation. */
export function treeInOrder(nodes: DerivationNode[], order: DerivationOrder): DerivationTree {
  const expanded: number[] = [];
  const pending = [0];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const { children } = nodes[next]!;
    if (children.length > 0) expanded.push(next);
    for (const child of order === "leftmost" ? children.toReversed() : children) pending.push(child);
  }
  return { nodes, expanded };
}

/** The root, then the nodes of the form after each step. */
export function nodeForms({ nodes, expanded }: DerivationTree): number[][] {
  const forms = [[0]];
  for (const parent of expanded)
    forms.push(forms.at(-1)!.flatMap((node) => (node === parent ? symbolChildren(nodes, parent) : node)));
  return forms;
}

/** The start variable, then the form after each step. */
export const symbolForms = (tree: DerivationTree): Form[] =>
  nodeForms(tree).map((form) => form.map((node) => tree.nodes[node]!.symbol!));

export const isSameSymbol = (a?: GrammarSymbol, b?: GrammarSymbol): boolean =>
  a?.kind === b?.kind && a?.name === b?.name;

/** The key of the rule that turns one form into the next at a place. */
export const ruleAt = (form: Form, next: Form, place: number): string =>
  ruleKey({ head: form[place]!.name, body: next.slice(place, place + next.length - form.length + 1) });

/** Where one of the rules, by their keys, gives the next form: between what the two share at the front and at the back. */
export function placesOf(form: Form, next: Form, rules: { has: (key: string) => boolean }): number[] {
  if (next.length < form.length - 1) return [];
  let [front, back] = [0, 0];
  while (front < form.length && isSameSymbol(form[front], next[front])) front++;
  while (back < form.length && isSameSymbol(form.at(-1 - back), next.at(-1 - back))) back++;
  return [...form.keys()].filter(
    (place) =>
      place <= front &&
      form.length - 1 - place <= back &&
      form[place]!.kind === "variable" &&
      rules.has(ruleAt(form, next, place)),
  );
}

/** The steps from form to form, up to the first that no rule makes. Where several places fit, `order` picks the side. */
export function stepsBetween(grammar: Grammar, forms: Form[], order: DerivationOrder): DerivationStep[] {
  const indexes = new Map(grammar.rules.map((rule, index) => [ruleKey(rule), index]));
  const steps: DerivationStep[] = [];
  for (const [step, next] of forms.slice(1).entries()) {
    const at = placesOf(forms[step]!, next, indexes).at(order === "leftmost" ? 0 : -1);
    if (at === undefined) break;
    steps.push({ at, rule: indexes.get(ruleAt(forms[step]!, next, at))! });
  }
  return steps;
}
