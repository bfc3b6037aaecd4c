// How large the tiles can be with all of them in view. Lengths are in rem.

/** From the most said to the least. `shape` is the width to height that suits what such a tile holds. */
const SIZES = [
  { size: "large", width: 10.5, height: 7.5, shape: 1.5, gap: 0.5 },
  { size: "medium", width: 6, height: 3.75, shape: 1.7, gap: 0.375 },
  { size: "small", width: 5.5, height: 2.625, shape: 2.4, gap: 0.25 },
  { size: "line", width: 4.5, height: 1.125, shape: 4, gap: 0.125 },
] as const;

const [WIDEST, TALLEST] = [26, 18];

export type TileSize = (typeof SIZES)[number]["size"];
export type Fit = { size: TileSize; columns: number; width: number; height: number; gap: number };

/** `lowest` is the least height of a tile. Where even the smallest do not fit, they are to scroll. */
export function fitTiles(count: number, box: { width: number; height: number }, lowest = 0): Fit {
  const share = (length: number, parts: number, gap: number): number => (length + gap) / parts - gap;
  const allowed = SIZES.filter(({ height }) => height >= lowest);
  const mostColumns = ({ width, gap }: (typeof SIZES)[number]): number => Math.floor((box.width + gap) / (width + gap));
  for (const least of allowed) {
    const { size, shape, gap } = least;
    const fits = Array.from({ length: Math.min(count, mostColumns(least)) }, (_, i): Fit => {
      const [columns, rows] = [i + 1, Math.ceil(count / (i + 1))];
      const width = Math.min(WIDEST, share(box.width, columns, gap));
      return { size, columns, gap, width, height: Math.min(TALLEST, width, share(box.height, rows, gap)) };
    }).filter(({ height }) => height >= least.height);
    const roominess = ({ width, height }: Fit): number => Math.min(width / shape, height);
    const [best] = fits.sort((a, b) => roominess(b) - roominess(a) || b.columns - a.columns);
    if (best) return best;
  }
  const least = allowed.at(-1)!;
  // Once they scroll anyway, a name may as well have room.
  const columns = Math.max(1, Math.floor((box.width + least.gap) / (SIZES[1].width + least.gap)));
  const width = share(box.width, columns, least.gap);
  return { size: least.size, columns, width, height: Math.max(least.height, 1.5), gap: least.gap };
}
