// A derivation as a tree and the order in which its variables are expanded. A sentential form is then a list of nodes,
// which is what links each symbol of a derivation to its place in the tree.
import { printRule, type Grammar, type TreeNode } from "@stackroom/automata";
import type { Player } from "@stackroom/document";

export type Node = Pick<TreeNode, "symbol" | "parent" | "children" | "rule">;
export type Derivation = { nodes: Node[]; expanded: number[] };
export type Order = NonNullable<Player<"run">["order"]>;
export type Choice = NonNullable<Player<"run">["choices"]>[number];

/** Beyond this, a tree is no picture that anyone could read. */
export const MAX_NODES = 800;
export const TREES_LISTED = 6;

export function derivationOf(nodes: Node[], order: Order): Derivation {
  const expanded: number[] = [];
  const pending = [0];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const { children } = nodes[next]!;
    if (children.length > 0) expanded.push(next);
    for (const child of order === "leftmost" ? children.toReversed() : children) pending.push(child);
  }
  return { nodes, expanded };
}

const expand = (nodes: Node[], form: number[], parent: number): number[] =>
  form.flatMap((node) => (node === parent ? nodes[node]!.children.filter((child) => nodes[child]!.symbol) : node));

/** The start variable, then the form after each step. */
export function formsOf({ nodes, expanded }: Derivation): number[][] {
  const forms = [[0]];
  for (const parent of expanded) forms.push(expand(nodes, forms.at(-1)!, parent));
  return forms;
}

/** Makes the choices in turn, up to the first that the grammar no longer allows, since people may have edited it. */
export function replay(grammar: Grammar, choices: Choice[]): Derivation {
  const rules = new Map(grammar.rules.map((rule, index) => [printRule(rule), index]));
  const nodes: Node[] = [{ symbol: { kind: "variable", name: grammar.start }, parent: null, children: [], rule: null }];
  const expanded: number[] = [];
  let form = [0];
  for (const choice of choices) {
    const [parent, index] = [form[choice.at], rules.get(choice.rule)];
    if (parent === undefined || index === undefined) break;
    const [node, { head, body }] = [nodes[parent]!, grammar.rules[index]!];
    if (node.symbol?.kind !== "variable" || node.symbol.name !== head || nodes.length + body.length > MAX_NODES) break;
    node.rule = index;
    for (const symbol of body.length > 0 ? body : [null])
      node.children.push(nodes.push({ symbol, parent, children: [], rule: null }) - 1);
    expanded.push(parent);
    form = expand(nodes, form, parent);
  }
  return { nodes, expanded };
}

/** The number of edges on the longest path from the root. */
export function depthOf(nodes: Node[]): number {
  const depths: number[] = [];
  for (const { parent } of nodes) depths.push(parent === null ? 0 : depths[parent]! + 1);
  return depths.reduce((a, b) => Math.max(a, b));
}
