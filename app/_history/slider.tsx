import { ChevronLeft, ChevronRight, Pause, Play, SkipBack, SkipForward } from "lucide-react";
import { useCallback, useEffect, useEffectEvent, useState, type KeyboardEvent, type ReactNode } from "react";
import { Button, IconButton } from "../_ui/button.tsx";
import { Legend, type People } from "./people.tsx";
import type { Stop } from "./stops.ts";
import { placeOf, Track } from "./track.tsx";

/** Playing keeps the rhythm of the work, at twice its speed and without its pauses. It rests at a check or a name. */
const PACE = { shortestMs: 30, longestMs: 600, markMs: 1_600, faster: 4 };

function stayAt({ at, mark }: Stop, next: Stop, isFast: boolean): number {
  if (mark && mark.kind !== "version") return PACE.markMs / (isFast ? 2 : 1);
  return Math.min(Math.max((next.at - at) / 2, PACE.shortestMs), PACE.longestMs) / (isFast ? PACE.faster : 1);
}

const timeOf = (at: number): string =>
  new Date(at).toLocaleString(undefined, {
    timeStyle: "medium",
    dateStyle: new Date(at).toDateString() === new Date().toDateString() ? undefined : "medium",
  });

type Props = {
  stops: Stop[];
  index: number;
  onSeek: (key: string) => void;
  people: People;
  /** What the marks are, such as "check". */
  noun: string;
  /** What happened at this stop. */
  children: ReactNode;
};

/** Moves through a workspace's past, by hand or by playing it. */
export function Slider({ stops, index, onSeek, people, noun, children }: Props): ReactNode {
  const [stop, last] = [stops[index]!, stops.length - 1];
  // The stop that playing last led to. A move by any other means makes it stale, which stops the playing.
  const [playingAt, setPlayingAt] = useState<string | null>(null);
  const [isFast, setFast] = useState(false);
  const isPlaying = playingAt === stop.key && index < last;
  const go = useCallback(
    (to: number, play = false): void => {
      setPlayingAt(play ? stops[to]!.key : null);
      onSeek(stops[to]!.key);
    },
    [stops, onSeek],
  );
  const advance = useEffectEvent(() => go(index + 1, true));
  const stayMs = isPlaying ? stayAt(stop, stops[index + 1]!, isFast) : null;
  useEffect(() => {
    if (stayMs === null) return;
    const timer = setTimeout(advance, stayMs);
    return () => clearTimeout(timer);
  }, [stayMs, stop.key]);

  const toggle = (): void => (isPlaying ? setPlayingAt(null) : go(index < last ? index : 0, true));
  const previousMark = Math.max(
    0,
    stops.findLastIndex(({ mark }, i) => mark && i < index),
  );
  const nextMark = stops.findIndex(({ mark }, i) => i === last || (mark && i > index));
  function onKeyDown(event: KeyboardEvent): void {
    const act = { " ": toggle, PageUp: () => go(previousMark), PageDown: () => go(nextMark) }[event.key];
    if (!act) return;
    event.preventDefault();
    act();
  }
  // Not `disabled`: a button that turns disabled under the keyboard loses the focus.
  const to = (target: number): { "aria-disabled": boolean; onClick: () => void } => {
    const isStuck = target < 0 || target > last || target === index;
    return { "aria-disabled": isStuck, onClick: () => !isStuck && go(target) };
  };
  const time = index === last ? "Now" : timeOf(stop.at);
  return (
    <div role="group" aria-label="Replay" className="@container">
      <div className="flex h-10 items-start justify-between gap-3 @lg:h-6">
        <p
          role="status"
          aria-live={isPlaying ? "off" : "polite"}
          className="line-clamp-2 wrap-anywhere @lg:line-clamp-1"
        >
          {children}
        </p>
        <p className="shrink-0 text-muted tabular-nums">{time}</p>
      </div>
      <div className="relative isolate mt-1 h-14">
        <input
          type="range"
          aria-label="Moment"
          aria-valuetext={`${time}, ${index + 1} of ${last + 1}`}
          max={last}
          value={index}
          onChange={(event) => go(event.target.valueAsNumber)}
          onKeyDown={onKeyDown}
          className="peer absolute bottom-0 h-9 w-full cursor-pointer touch-pan-y appearance-none opacity-0 [&::-moz-range-thumb]:size-5 [&::-webkit-slider-thumb]:size-5 [&::-webkit-slider-thumb]:appearance-none"
        />
        <div
          aria-hidden
          className="pointer-events-none absolute inset-x-2.5 inset-y-0 peer-focus-visible:*:last:outline-2 *:data-mark:pointer-events-auto"
        >
          <Track stops={stops} people={people} onSeek={go} />
          <div className="absolute right-0 bottom-3.5 h-2 bg-surface/65" style={{ left: placeOf(index, stops) }} />
          <div
            className="absolute bottom-2 z-4 size-5 -translate-x-1/2 rounded-full border-2 border-ink bg-surface shadow-float outline-offset-2 outline-accent"
            style={{ left: placeOf(index, stops) }}
          />
        </div>
      </div>
      <div className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2">
        <div className="flex gap-1">
          <IconButton icon={SkipBack} label={`Previous ${noun}`} {...to(previousMark)} />
          <IconButton icon={ChevronLeft} label="Previous step" {...to(index - 1)} />
          <IconButton
            icon={isPlaying ? Pause : Play}
            label={isPlaying ? "Pause" : "Play"}
            look="primary"
            disabled={last === 0}
            onClick={toggle}
          />
          <IconButton icon={ChevronRight} label="Next step" {...to(index + 1)} />
          <IconButton icon={SkipForward} label={`Next ${noun}`} {...to(nextMark)} />
          <Button look="quiet" aria-pressed={isFast} title="Play faster" onClick={() => setFast(!isFast)}>
            {PACE.faster}×
          </Button>
        </div>
        <Legend people={people} />
      </div>
    </div>
  );
}
