// The tree of a machine's choices on one word. It may be infinite, so only the part along one path is ever built.
import { Budget, type WorkOptions } from "../../budget.ts";
import { InputError } from "../../errors.ts";
import type { Word } from "../../grammar/model.ts";
import { applies, END, type Input, Machine, matchingWork, type CompiledMove } from "../engine/machine.ts";
import { runFrom, type PdaRun } from "../engine/simulate.ts";
import type { Configuration, Pda } from "../model.ts";
import { Prospects } from "./prospects.ts";
import { Stack, symbolsOf } from "./stacks.ts";

export type RunNode = {
  configuration: Configuration;
  /** Whether the machine accepts in this very configuration. */
  accepts: boolean;
  /** Whether some run from here accepts, however long. */
  canAccept: boolean;
  /** Every move that applies here, or `null` where the tree is not unfolded. */
  branches: RunBranch[] | null;
};

/** A transition's index, and the node that it leads to. */
export type RunBranch = RunNode & { transition: number };

export type Exploration = {
  /** The path that was asked for, up to its first transition that does not apply. */
  path: number[];
  /** The node after each number of the path's moves, from none to all. Each has its branches, and the last a deeper tree. */
  nodes: RunNode[];
  /** From the path's end: a shortest way to acceptance, or else a way that reads the most and why it fails. */
  continuation: PdaRun;
};

export type ExploreOptions = WorkOptions & {
  /** How many levels to unfold below the path's end. The first always is, and large trees stop early. Default: 3. */
  depth?: number;
};

const DEFAULT_WORK = 200_000_000;
/** Listing a node and a stack symbol are dear, so that the budget bounds the size of the answer too. */
const NODE_WORK = 1_000;
const SYMBOL_WORK = 40;
/** No more is unfolded below the path's end once this much is listed there. */
const MAX_BELOW = { nodes: 500, symbols: 100_000 };

type Place = { state: number; position: number; stack: Stack };

/** Follows a path of chosen transitions, and tells of every choice on the way whether it can still accept. */
export function exploreRun(
  pda: Pda,
  word: Word,
  path: number[],
  { depth = 3, maxWork }: ExploreOptions = {},
): Exploration {
  if (!Number.isInteger(depth) || depth < 0) throw new InputError(`depth: ${depth} is not a number of levels.`);
  const machine = new Machine(pda);
  const advice = "Try a shorter word or path, or test the word instead, which gives the verdict alone for less work.";
  const tree = new Tree(machine, word, new Budget(maxWork ?? DEFAULT_WORK, "Exploring this run", advice));

  let place: Place = { ...machine.start, stack: new Stack().replace(0, machine.start.stack) };
  let node = tree.nodeAt(place, true);
  let children = tree.unfold(node, place);
  const nodes = [node];
  for (const index of path) {
    const chosen = children.find(({ branch }) => branch.transition === index);
    if (!chosen) break;
    const { configuration, accepts, canAccept } = chosen.branch;
    place = chosen.place;
    node = { configuration, accepts, canAccept, branches: null };
    children = tree.unfold(node, place);
    nodes.push(node);
  }
  tree.unfoldBelow(children, depth - 1);

  const end = nodes.length > 1 ? { ...place, stack: symbolsOf(place.stack).reverse() } : machine.start;
  return { path: path.slice(0, nodes.length - 1), nodes, continuation: runFrom(machine, word, end, { maxWork }) };
}

type Child = { branch: RunBranch; place: Place };

class Tree {
  readonly #machine: Machine;
  readonly #input: Input;
  readonly #budget: Budget;
  readonly #prospects: Prospects;

  constructor(machine: Machine, word: Word, budget: Budget) {
    this.#machine = machine;
    this.#input = machine.encode(word);
    this.#budget = budget;
    this.#prospects = new Prospects(machine, this.#input, budget);
  }

  /** `mayAccept` is false below a node that cannot accept, which saves the search. */
  nodeAt({ state, position, stack }: Place, mayAccept: boolean): RunNode {
    const { pda, stackNames } = this.#machine;
    this.#budget.spend(NODE_WORK + SYMBOL_WORK * stack.height);
    return {
      configuration: { state: pda.states[state]!, position, stack: symbolsOf(stack).map((id) => stackNames[id]!) },
      accepts: this.#input[position] === END && this.#machine.accepts(state, stack.top),
      canAccept: mayAccept && this.#prospects.canAccept(state, position, stack),
      branches: null,
    };
  }

  unfold(node: RunNode, from: Place, moves = this.#movesAt(from)): Child[] {
    const children = moves.map(({ index, to, read, pop, push }) => {
      const place = { state: to, position: from.position + read.length, stack: from.stack.replace(pop.length, push) };
      return { branch: { transition: index, ...this.nodeAt(place, node.canAccept) }, place };
    });
    node.branches = children.map(({ branch }) => branch);
    return children;
  }

  /** Unfolds these nodes and their descendants, breadth first. */
  unfoldBelow(level: Child[], levels: number): void {
    const listed = { nodes: level.length, symbols: 0 };
    for (; levels > 0 && level.length > 0; levels--) {
      const next: Child[][] = [];
      for (const { branch, place } of level) {
        const moves = this.#movesAt(place);
        listed.nodes += moves.length;
        listed.symbols += moves.reduce((sum, { push }) => sum + place.stack.height + push.length, 0);
        if (listed.nodes > MAX_BELOW.nodes || listed.symbols > MAX_BELOW.symbols) return;
        next.push(this.unfold(branch, place, moves));
      }
      level = next.flat();
    }
  }

  #movesAt({ state, position, stack }: Place): CompiledMove[] {
    const moves = this.#machine.movesFrom[state]!;
    const top = symbolsOf(stack).reverse();
    this.#budget.spend(matchingWork(moves) + top.length);
    return moves.filter((move) => applies(move, this.#input, position, top, top.length - 1));
  }
}
