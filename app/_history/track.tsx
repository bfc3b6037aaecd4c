// What the slider is drawn on: who was at work along the way, and the marks above that.
import { clsx } from "clsx";
import { Bookmark, Check, Minus, X } from "lucide-react";
import { memo, type ReactNode } from "react";
import type { People } from "./people.tsx";
import type { Stop } from "./stops.ts";

/** More than a track has room to show. */
const MOST_BANDS = 400;

const BADGES = {
  right: { icon: Check, look: "z-2 bg-good" },
  wrong: { icon: X, look: "z-1 bg-bad" },
  unjudged: { icon: Minus, look: "z-1 bg-muted" },
  named: { icon: Bookmark, look: "z-1 bg-accent" },
};

export const placeOf = (index: number, stops: Stop[]): string =>
  `${stops.length > 1 ? (100 * index) / (stops.length - 1) : 100}%`;

/** The way to each stop has the colour of whoever went it. */
function bandsOf(stops: Stop[], people: People): string {
  const count = Math.max(1, Math.min(stops.length - 1, MOST_BANDS));
  const bands = Array.from({ length: count }, (_, i) => {
    const { author } = stops[Math.ceil(((i + 1) * (stops.length - 1)) / count)]!;
    return (author && people.get(author)) ?? "var(--color-edge)";
  });
  const ends = bands.flatMap((color, i) => (color === bands[i + 1] ? [] : `${color} 0 ${(100 * (i + 1)) / count}%`));
  return `linear-gradient(to right, ${ends.join()})`;
}

type Props = { stops: Stop[]; people: People; onSeek: (index: number) => void };

/** The marks are for a pointer. The keyboard and a screen reader reach them by the slider's buttons. */
export const Track = memo(function Track({ stops, people, onSeek }: Props): ReactNode {
  return (
    <>
      <div className="absolute inset-x-0 bottom-3.5 h-2 rounded-full" style={{ background: bandsOf(stops, people) }} />
      {stops.map(({ key, mark }, index) => {
        if (!mark) return null;
        const left = placeOf(index, stops);
        if (mark.kind === "version")
          return <span key={key} className="absolute bottom-6 h-1.5 w-0.5 -translate-x-1/2 bg-edge" style={{ left }} />;
        const { icon: Icon, look } = BADGES[mark.kind];
        return (
          <span
            key={key}
            title={mark.label}
            data-mark={mark.kind}
            onClick={() => onSeek(index)}
            style={{ left }}
            className={clsx(
              "absolute top-0 grid size-5 -translate-x-1/2 cursor-pointer place-items-center rounded-full text-surface ring-2 ring-surface",
              "after:absolute after:top-full after:h-2.5 after:w-0.5 after:bg-inherit hover:z-3",
              look,
            )}
          >
            <Icon className="size-3" strokeWidth={3} />
          </span>
        );
      })}
    </>
  );
});
