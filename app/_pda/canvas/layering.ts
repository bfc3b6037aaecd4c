/** The layer of each part, by its key. */
export type Layering = ReadonlyMap<string, number>;

/**
 * Shares parts out among layers of at most `most`. A part stays in the layer that it had `before`, because an element
 * that moves to another loses the focus, and any touch that began on it. Returns `before` itself if it still fits.
 */
export function layeringOf(keys: string[], most: number, before: Layering = new Map()): Layering {
  if (keys.length === before.size && keys.every((key) => before.has(key))) return before;
  const sizes: number[] = [];
  const join = (layer: number): void => void (sizes[layer] = (sizes[layer] ?? 0) + 1);
  for (const key of keys) if (before.has(key)) join(before.get(key)!);
  let open = 0;
  function firstWithRoom(): number {
    while ((sizes[open] ?? 0) >= most) open++;
    join(open);
    return open;
  }
  return new Map(keys.map((key) => [key, before.get(key) ?? firstWithRoom()]));
}
