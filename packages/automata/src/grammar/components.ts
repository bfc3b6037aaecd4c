// Tarjan's algorithm, with a stack of its own so that a long path cannot overflow the call stack. Linear in the graph.

const UNSEEN = -1;
const PLACED = 2 ** 31 - 1;

/** The strongly connected components. Each comes after every other component that it can reach. */
export function stronglyConnected(successors: number[][]): number[][] {
  const order = new Int32Array(successors.length).fill(UNSEEN);
  const lowest = new Int32Array(successors.length);
  const edgesTaken = new Int32Array(successors.length);
  const components: number[][] = [];
  const unplaced: number[] = [];
  let seen = 0;

  for (let root = 0; root < successors.length; root++) {
    const path = order[root] === UNSEEN ? [root] : [];
    while (path.length > 0) {
      const node = path.at(-1)!;
      if (order[node] === UNSEEN) {
        order[node] = lowest[node] = seen++;
        unplaced.push(node);
      }
      const next = successors[node]![edgesTaken[node]!];
      if (next === undefined) {
        path.pop();
        if (lowest[node] !== order[node]) continue;
        const component = unplaced.splice(unplaced.lastIndexOf(node));
        for (const member of component) lowest[member] = PLACED;
        components.push(component);
      } else if (order[next] === UNSEEN) path.push(next);
      else {
        lowest[node] = Math.min(lowest[node]!, lowest[next]!);
        edgesTaken[node]!++;
      }
    }
  }
  return components;
}

/** By node: the index of its component. */
export function componentIndexes(components: number[][]): Int32Array {
  const indexes = new Int32Array(components.reduce((count, { length }) => count + length, 0));
  for (const [index, component] of components.entries()) for (const node of component) indexes[node] = index;
  return indexes;
}
