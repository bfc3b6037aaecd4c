// Every parse tree of a word, shared and packed (after Scott). A node stands for a variable, or for the beginning of a
// body, over one span of the word. Each of its links is one way to derive that span, as a left node and a right node.
// The leaves are rules, placed so that the leaves of a tree, from the left, are its leftmost derivation.
//
// Links are read off each Earley set as it is finished, at the same cost as the set. A chain of completions that Leo's
// shortcut jumped is only noted, and is spelled out if the root turns out to need it, so right recursion stays linear.
import type { Budget } from "../budget.ts";
import {
  CALL,
  CALL_WIDTH,
  DOT,
  FIRST_WAITER,
  ITEM,
  ITEM_WIDTH,
  NEXT_WAITER,
  NONE,
  ORIGIN,
  ROOT,
  SUCCESSOR,
  TOP,
  WAITER_WIDTH,
} from "./chart-fields.ts";
import type { Chart } from "./chart.ts";
import { type CompiledGrammar, END, START } from "./compile.ts";
import { Records } from "./records.ts";

/** Node 0 is the root. Every node is part of some tree. */
export type Forest = {
  /** By node: the left and right node of its first link, then those of its second, and so on. A leaf has none. */
  links: number[][];
  /** From a leaf to its rule. One leaf has none: it fills a link that needs only one node. */
  rules: Map<number, number>;
};

// The fields of a node. NUMBER is its place in the finished forest.
const FIRST_LINK = 0;
const NUMBER = 1;
const NODE_WIDTH = 2;

// The fields of a link. The note of a jump has the chain's lowest node on the left, and `~call` of it on the right.
const LEFT = 0;
const RIGHT = 1;
const NEXT_LINK = 2;

const WORK_PER_LINK = 10;
/** What a node of the finished forest costs, here and in the passes over it. */
const WORK_PER_KEPT_NODE = 160;

/**
 * The word must be in the language. With `isThin`, a node keeps only the link that made it. That leaves few trees, but
 * at least one, in memory that is quadratic at worst.
 */
export function buildForest(
  grammar: CompiledGrammar,
  chart: Chart,
  word: Int32Array,
  budget: Budget,
  isThin = false,
): Forest {
  const builder = new ForestBuilder(grammar, chart, budget, isThin);
  chart.read(word, (position) => builder.addSet(position));
  return builder.finish(word.length);
}

class ForestBuilder {
  readonly #grammar: CompiledGrammar;
  readonly #chart: Chart;
  readonly #budget: Budget;
  readonly #isThin: boolean;
  readonly #nodes = new Records(NODE_WIDTH);
  readonly #links = new Records(3);
  readonly #nothing = this.#newNode();
  /** By the first dot of a rule: its leaf. */
  readonly #leaves = new Map<number, number>();
  /** By variable: the node of its ways to derive ε, which are the same at every position. */
  readonly #empty: number[];
  /** The latest node of each item and each call, and the node that each waiter's item had when it began to wait. */
  readonly #itemNodes = new Records(1);
  readonly #callNodes = new Records(1);
  readonly #waiterNodes = new Records(1);
  #scanned: { item: number; node: number }[] = [];
  #firstNodeOfSet = 0;

  constructor(grammar: CompiledGrammar, chart: Chart, budget: Budget, isThin: boolean) {
    this.#isThin = isThin;
    this.#grammar = grammar;
    this.#chart = chart;
    this.#budget = budget;
    const { firstDots, symbolAt, isNullable } = grammar;
    this.#empty = firstDots.map(() => this.#newNode());
    for (const [variable, dots] of firstDots.entries()) {
      for (const first of dots) {
        const leaf = this.#newNode();
        this.#leaves.set(first, leaf);
        let dot = first;
        while (symbolAt[dot]! >= START && isNullable[symbolAt[dot]!] === 1) dot++;
        if (symbolAt[dot] === END) this.#link(this.#empty[variable]!, this.#withEmptyRest(leaf, first), this.#nothing);
      }
    }
  }

  addSet(position: number): void {
    const { symbolAt, isNullable } = this.#grammar;
    const chart = this.#chart;
    const items = chart.items.fields;
    const set = chart.set.fields.subarray(0, chart.set.end);
    const nodes = extend(this.#itemNodes, chart.items.end / ITEM_WIDTH);
    extend(this.#callNodes, chart.calls.end / CALL_WIDTH);
    this.#firstNodeOfSet = this.#nodes.end;
    const nodeOf = (item: number): number => nodes[item / ITEM_WIDTH]!;

    // A terminal adds no choice and no rule, so the item after it keeps the node of the item before it.
    for (const { item, node } of this.#scanned) nodes[items[item + SUCCESSOR]! / ITEM_WIDTH] = node;
    for (const item of set) {
      const dot = items[item + DOT]!;
      const before = dot === 0 ? END : symbolAt[dot - 1]!;
      if (before >= END) nodes[item / ITEM_WIDTH] = before === END ? this.#leaves.get(dot)! : this.#newNode();
    }
    this.#scanned = Array.from(chart.scanned.fields.subarray(0, chart.scanned.end), (item) => ({
      item,
      node: nodeOf(item),
    }));
    for (let waiter = this.#waiterNodes.end * WAITER_WIDTH; waiter < chart.waiters.end; waiter += WAITER_WIDTH) {
      const address = this.#waiterNodes.add();
      this.#waiterNodes.fields[address] = nodeOf(chart.waiters.fields[waiter + ITEM]!);
    }

    for (const item of set) {
      const symbol = symbolAt[items[item + DOT]!]!;
      const call = items[item + CALL]!;
      if (symbol >= START && isNullable[symbol] === 1) {
        this.#offer(nodeOf(items[item + SUCCESSOR]!), nodeOf(item), this.#empty[symbol]!);
      } else if (symbol === END && chart.calls.fields[call + ORIGIN] !== position) {
        this.#offer(this.#completion(call), nodeOf(item), this.#nothing);
      }
    }
  }

  /** Keeps what the root needs, numbered breadth first. */
  finish(length: number): Forest {
    const kept: number[] = [];
    const numberOf = (child: number): number => {
      const node = this.#pastSoleLink(child);
      if (this.#nodes.fields[node + NUMBER] === NONE) this.#nodes.fields[node + NUMBER] = kept.push(node) - 1;
      return this.#nodes.fields[node + NUMBER]!;
    };
    numberOf(length === 0 ? this.#empty[START]! : this.#callNodes.fields[ROOT / CALL_WIDTH]!);

    const links: number[][] = [];
    for (const node of kept) {
      this.#spellOutJumps(node);
      const fields = this.#links.fields;
      const children: number[] = [];
      for (let link = this.#nodes.fields[node + FIRST_LINK]!; link !== NONE; link = fields[link + NEXT_LINK]!) {
        if (fields[link + RIGHT]! >= 0) children.push(numberOf(fields[link + RIGHT]!), numberOf(fields[link + LEFT]!));
      }
      this.#budget.spend(WORK_PER_KEPT_NODE + children.length * WORK_PER_LINK);
      links.push(children.toReversed());
    }

    const rules = new Map<number, number>();
    for (const [dot, leaf] of this.#leaves) {
      const number = this.#nodes.fields[leaf + NUMBER]!;
      if (number !== NONE) rules.set(number, this.#grammar.ruleAt[dot]!);
    }
    return { links, rules };
  }

  /** A variable that has only one rule for its span is the same as that rule's node, which nearly halves the forest. */
  #pastSoleLink(node: number): number {
    const links = this.#links.fields;
    const link = this.#nodes.fields[node + FIRST_LINK]!;
    const isSole = link !== NONE && links[link + NEXT_LINK] === NONE && links[link + RIGHT] === this.#nothing;
    return isSole ? links[link + LEFT]! : node;
  }

  /** The node of a call that ends at this set. When it is new, it is linked to whatever waits for it. */
  #completion(call: number): number {
    const known = this.#callNodes.fields[call / CALL_WIDTH]!;
    if (known >= this.#firstNodeOfSet) return known;
    const node = (this.#callNodes.fields[call / CALL_WIDTH] = this.#newNode());
    const [items, calls, waiters] = [this.#chart.items.fields, this.#chart.calls.fields, this.#chart.waiters.fields];
    if (calls[call + TOP] !== call) {
      this.#offer(this.#completion(calls[call + TOP]!), node, ~call);
      return node;
    }
    for (let waiter = calls[call + FIRST_WAITER]!; waiter !== NONE; waiter = waiters[waiter + NEXT_WAITER]!) {
      const successor = items[waiters[waiter + ITEM]! + SUCCESSOR]!;
      this.#offer(
        this.#itemNodes.fields[successor / ITEM_WIDTH]!,
        this.#waiterNodes.fields[waiter / WAITER_WIDTH]!,
        node,
      );
    }
    return node;
  }

  /** Climbs each chain that ends at this node, until it meets a call that has a node already. */
  #spellOutJumps(top: number): void {
    const bottoms: [call: number, node: number][] = [];
    const links = this.#links.fields;
    for (let link = this.#nodes.fields[top + FIRST_LINK]!; link !== NONE; link = links[link + NEXT_LINK]!) {
      if (links[link + RIGHT]! < 0) bottoms.push([~links[link + RIGHT]!, links[link + LEFT]!]);
    }
    if (bottoms.length === 0) return;

    const [items, calls, waiters] = [this.#chart.items.fields, this.#chart.calls.fields, this.#chart.waiters.fields];
    const nodes = new Map(bottoms).set(calls[bottoms[0]![0] + TOP]!, top);
    for (let [call] of bottoms) {
      for (let met = false; !met;) {
        const waiter = calls[call + FIRST_WAITER]!;
        const item = waiters[waiter + ITEM]!;
        const moved = this.#joined(this.#waiterNodes.fields[waiter / WAITER_WIDTH]!, nodes.get(call)!);
        call = items[item + CALL]!;
        met = nodes.has(call);
        if (!met) nodes.set(call, this.#newNode());
        this.#link(nodes.get(call)!, this.#withEmptyRest(moved, items[item + DOT]! + 1), this.#nothing);
      }
    }
  }

  /** The node, followed by ε from each symbol between the dot and the end of its rule. */
  #withEmptyRest(node: number, dot: number): number {
    const { symbolAt } = this.#grammar;
    for (; symbolAt[dot] !== END; dot++) node = this.#joined(node, this.#empty[symbolAt[dot]!]!);
    return node;
  }

  #joined(left: number, right: number): number {
    const node = this.#newNode();
    this.#link(node, left, right);
    return node;
  }

  #newNode(): number {
    const node = this.#nodes.add();
    this.#nodes.fields[node + FIRST_LINK] = this.#nodes.fields[node + NUMBER] = NONE;
    return node;
  }

  #offer(node: number, left: number, right: number): void {
    if (!this.#isThin || this.#nodes.fields[node + FIRST_LINK] === NONE) this.#link(node, left, right);
  }

  #link(node: number, left: number, right: number): void {
    this.#budget.spend(WORK_PER_LINK);
    const link = this.#links.add();
    const links = this.#links.fields;
    links[link + LEFT] = left;
    links[link + RIGHT] = right;
    links[link + NEXT_LINK] = this.#nodes.fields[node + FIRST_LINK]!;
    this.#nodes.fields[node + FIRST_LINK] = link;
  }
}

/** Lengthens a list with NONE. */
function extend(list: Records, length: number): Int32Array {
  while (list.end < length) {
    const address = list.add();
    list.fields[address] = NONE;
  }
  return list.fields;
}
