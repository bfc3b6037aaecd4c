/** Who asks, from the broadest name to the narrowest, such as an address and then a session at that address. */
export type Caller = readonly string[];
export type Waiting = { caller: Caller; bytes: number };

class Lane<Item> {
  readonly lanes = new Map<string, Lane<Item>>();
  /** Only the narrowest lanes hold items. The numbers count all that is below a lane. */
  readonly items: Item[] = [];
  waiting = 0;
  bytes = 0;
  running = 0;
}

/** Callers take turns at each level, so a lecture hall's students share one address's turns evenly. */
export class FairQueue<Item extends Waiting> {
  readonly #root = new Lane<Item>();

  get load(): { waiting: number; bytes: number; running: number } {
    const { waiting, bytes, running } = this.#root;
    return { waiting, bytes, running };
  }

  add(item: Item): void {
    this.#laneOf(item.caller).items.push(item);
    this.#count(item, 1, 0);
  }

  /** False if it was not waiting. */
  remove(item: Item): boolean {
    const { items } = this.#laneOf(item.caller);
    const index = items.lastIndexOf(item);
    if (index >= 0) items.splice(index, 1);
    this.#count(item, index >= 0 ? -1 : 0, 0);
    return index >= 0;
  }

  /** Starts the item whose turn it is, of those that `pick` offers. It gets each caller's items, and gives an index or -1. */
  start(pick: (items: readonly Item[]) => number): Item | undefined {
    const next = (lane: Lane<Item>): Item | undefined => {
      if (lane.items.length > 0) {
        const index = pick(lane.items);
        return index < 0 ? undefined : lane.items.splice(index, 1)[0];
      }
      // Those with least running go first. In a crowd that is nearly always the first lane, so the crowd is not sorted.
      const served: Lane<Item>[] = [];
      for (const each of lane.lanes.values()) {
        if (each.waiting === 0) continue;
        const item = each.running === 0 ? next(each) : void served.push(each);
        if (item) return item;
      }
      for (const each of served.sort((one, other) => one.running - other.running)) {
        const item = next(each);
        if (item) return item;
      }
      return undefined;
    };
    const item = next(this.#root);
    if (item) this.#count(item, -1, 1);
    return item;
  }

  finish(item: Item): void {
    this.#count(item, 0, -1);
  }

  /** The newest item of whoever has the most in the queue. */
  greediest(measure: "waiting" | "bytes"): Item | undefined {
    let lane = this.#root;
    while (lane.lanes.size > 0) {
      lane = [...lane.lanes.values()].reduce((most, each) => (each[measure] >= most[measure] ? each : most));
    }
    return lane.items.at(-1);
  }

  #laneOf(caller: Caller): Lane<Item> {
    return caller.reduce((lane, name) => {
      if (!lane.lanes.has(name)) lane.lanes.set(name, new Lane());
      return lane.lanes.get(name)!;
    }, this.#root);
  }

  /** A lane that has had its turn goes to the back, and one with nothing left goes away. */
  #count({ caller, bytes }: Item, waiting: number, running: number): void {
    const visit = (lane: Lane<Item>, [name, ...rest]: Caller): void => {
      lane.waiting += waiting;
      lane.bytes += waiting * bytes;
      lane.running += running;
      if (name === undefined) return;
      const below = lane.lanes.get(name)!;
      visit(below, rest);
      const isEmpty = below.waiting + below.running === 0;
      if (isEmpty || running < 0) lane.lanes.delete(name);
      if (!isEmpty) lane.lanes.set(name, below);
    };
    visit(this.#root, caller);
  }
}
