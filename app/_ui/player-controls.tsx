import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight, Pause, Play } from "lucide-react";
import { useEffect, useEffectEvent, useState, type ReactNode } from "react";
import { IconButton } from "./button.tsx";

type Props = {
  step: number;
  last: number;
  onStep: (step: number) => void;
  /** How long each step stays while playing. */
  paceMs?: number;
};

/** Back, forward, play and a scrubber over the steps 0 to `last`. */
export function PlayerControls({ step, last, onStep, paceMs = 900 }: Props): ReactNode {
  // The step that playing last led to. Anyone's other move makes it stale, which stops the playing.
  const [playingAt, setPlayingAt] = useState<number | null>(null);
  const playing = playingAt === step && step < last;
  const go = (to: number, play = false): void => {
    setPlayingAt(play ? to : null);
    onStep(to);
  };
  const advance = useEffectEvent(() => go(step + 1, true));
  useEffect(() => {
    if (!playing) return;
    const timer = setTimeout(advance, paceMs);
    return () => {
      clearTimeout(timer);
      setPlayingAt((at) => (at === step ? null : at));
    };
  }, [playing, step, paceMs]);

  // Not `disabled`: a button that turns disabled under the keyboard loses the focus.
  const button = (to: number): { "aria-disabled": boolean; onClick: () => void } => {
    const stuck = to < 0 || to > last || to === step;
    return { "aria-disabled": stuck, onClick: () => !stuck && go(to) };
  };
  return (
    <div role="group" aria-label="Steps" aria-disabled={false} className="flex flex-wrap items-center gap-x-3 gap-y-1">
      <div className="flex gap-1">
        <IconButton icon={ChevronFirst} label="First step" {...button(0)} />
        <IconButton icon={ChevronLeft} label="Previous step" look="outline" {...button(step - 1)} />
        <IconButton icon={ChevronRight} label="Next step" look="primary" {...button(step + 1)} />
        <IconButton icon={ChevronLast} label="Last step" {...button(last)} />
        <IconButton
          icon={playing ? Pause : Play}
          label={playing ? "Pause" : "Play"}
          disabled={last === 0}
          onClick={() => (playing ? setPlayingAt(null) : go(step < last ? step + 1 : 0, true))}
        />
      </div>
      <div className="flex min-w-48 flex-1 items-center gap-3">
        <input
          type="range"
          aria-label="Step"
          min={0}
          max={last}
          value={step}
          onChange={(event) => go(event.target.valueAsNumber)}
          className="h-9 min-w-0 flex-1 accent-accent"
        />
        <span className="whitespace-nowrap text-muted tabular-nums">
          Step {step} of {last}
        </span>
      </div>
    </div>
  );
}
