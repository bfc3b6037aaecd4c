// Pushdown reachability, over all words at once. A task is "from this state, take these symbols off the stack", and its
// exits are the states in which that can end. Tasks are opened only as runs from the start meet them, and a task with
// one of its exits is a triple [p,X,q] that derives some word. Walking back from acceptance leaves the useful ones.
// A long push is taken a symbol at a time, so the cost is the machine's size times the cube of its states at worst.
import type { Budget } from "../../budget.ts";
import type { NormalForm, NormalMove, State } from "./normal-form.ts";

/** A string of stack symbols, with `null` for ε. Equal strings are one object. */
export type Pile = { id: number; top: string; rest: Pile | null; length: number };

/** How a task begins, and the task that is then left: one symbol goes by a move, and several by the top one's triple. */
export type Way = { move: NormalMove; next: Task } | { first: Task; next: Task };

export type Task = {
  from: State;
  pile: Pile | null;
  ways: Way[];
  exits: Set<State>;
  /** Each is told of every exit once. */
  listeners: ((exit: State) => void)[];
};

export type Triple = { task: Task; to: State };

/** What keeping an object counts for, against 1 for a look-up, so that the budget bounds memory too. */
export const OBJECT_WORK = 30;
/** The default budget: a second or two. */
export const TRIPLES_WORK = 40_000_000;

export class Tasks {
  /** Emptying the initial stack from the start. */
  readonly root: Task;
  readonly #tasks = new Map<State, Map<Pile | null, Task>>();
  readonly #piles = new Map<string, Pile>();
  readonly #agenda: (() => void)[] = [];
  readonly #machine: NormalForm;
  readonly #budget: Budget;

  constructor(machine: NormalForm, budget: Budget) {
    this.#machine = machine;
    this.#budget = budget;
    this.root = this.#task(machine.start, this.#pile(machine.initialStack));
    while (this.#agenda.length > 0) this.#agenda.pop()!();
  }

  /** The states that some run reaches. */
  states(): State[] {
    return [...this.#tasks.keys()];
  }

  /** The triples of whole accepting runs. */
  goals(): Triple[] {
    return [...this.root.exits].filter(({ isEnd }) => isEnd).map((to) => ({ task: this.root, to }));
  }

  waysOf({ task, to }: Triple): Way[] {
    this.#budget.spend(task.ways.length);
    return task.ways.filter(({ next }) => next.exits.has(to));
  }

  /** The triples that some accepting run goes through, nearest to the start first. */
  useful(): Triple[] {
    const triples: Triple[] = [];
    const seen = new Map<Task, Set<State>>();
    const visit = (task: Task, to: State): void => {
      if (!seen.has(task)) seen.set(task, new Set());
      if (seen.get(task)!.has(to)) return;
      seen.get(task)!.add(to);
      triples.push({ task, to });
    };
    for (const { task, to } of this.goals()) visit(task, to);
    for (const triple of triples) {
      for (const way of this.waysOf(triple)) {
        if ("first" in way) visit(way.first, way.next.from);
        visit(way.next, triple.to);
      }
    }
    return triples;
  }

  #pile(symbols: string[]): Pile | null {
    return symbols.reduceRight<Pile | null>((rest, top) => {
      const key = `${rest?.id} ${top}`;
      const pile = this.#piles.get(key) ?? { id: this.#piles.size, top, rest, length: 1 + (rest?.length ?? 0) };
      this.#piles.set(key, pile);
      return pile;
    }, null);
  }

  #task(from: State, pile: Pile | null): Task {
    if (!this.#tasks.has(from)) this.#tasks.set(from, new Map());
    const known = this.#tasks.get(from)!.get(pile);
    if (known) return known;
    this.#budget.spend(4 * OBJECT_WORK);
    const task: Task = { from, pile, ways: [], exits: new Set(pile ? [] : [from]), listeners: [] };
    this.#tasks.get(from)!.set(pile, task);
    if (pile) this.#agenda.push(() => this.#open(task, pile));
    return task;
  }

  #open(task: Task, { top, rest }: Pile): void {
    const follow = (way: Way): void => {
      task.ways.push(way);
      this.#listen(way.next, (exit) => this.#addExit(task, exit));
    };
    if (rest) {
      const first = this.#task(task.from, this.#pile([top]));
      this.#listen(first, (middle) => follow({ first, next: this.#task(middle, rest) }));
      return;
    }
    for (const move of this.#machine.movesAt(task.from, top)) {
      follow({ move, next: this.#task(move.to, this.#pile(move.push)) });
    }
  }

  #listen(task: Task, listener: (exit: State) => void): void {
    this.#budget.spend(2 * OBJECT_WORK + task.exits.size);
    task.listeners.push(listener);
    for (const exit of [...task.exits]) listener(exit);
  }

  #addExit(task: Task, exit: State): void {
    if (task.exits.has(exit)) return;
    // Listeners that come later find the exit in the set.
    const waiting = task.listeners.length;
    this.#budget.spend(OBJECT_WORK + waiting);
    task.exits.add(exit);
    this.#agenda.push(() => {
      for (let i = 0; i < waiting; i++) task.listeners[i]!(exit);
    });
  }
}
