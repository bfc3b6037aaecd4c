// A large text is a million short lists, so what each one costs is most of what reading costs.

/** `lists.flat()`, which V8 runs about ten times slower than this loop. */
export function flatten<Item>(lists: readonly (readonly Item[])[]): Item[] {
  const items: Item[] = [];
  for (const list of lists) for (const item of list) items.push(item);
  return items;
}

/** A copy to keep. A list that was pushed to holds room for at least 17 items, and its copy has none to spare. */
export const fitted = <Item>(list: readonly Item[]): Item[] => list.slice();
