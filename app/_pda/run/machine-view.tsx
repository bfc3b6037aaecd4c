// The machine at one moment: its tape, its state and its stack.
import type { Word } from "@stackroom/automata";
import { clsx } from "clsx";
import type { ReactNode } from "react";
import { Name } from "../../_ui/math.tsx";
import type { Moment } from "./use-run.ts";

const CELLS_EITHER_SIDE = 40;
const STACK_SHOWN = 5;
const CAPTION = "text-xs font-medium tracking-wide text-muted uppercase";
const TONES = {
  active: "border-accent bg-accent-soft",
  good: "border-good bg-good-soft",
  bad: "border-bad bg-bad-soft",
};

function centre(cell: HTMLElement | null): void {
  const tape = cell?.parentElement;
  tape?.scrollTo({ left: cell!.offsetLeft - tape.clientWidth / 2, behavior: "smooth" });
}

function Tape({ word, position }: { word: Word; position: number }): ReactNode {
  const first = Math.max(0, position - CELLS_EITHER_SIDE);
  const cells = [...word, null].slice(first, position + CELLS_EITHER_SIDE);
  return (
    <ol
      aria-label="Tape"
      tabIndex={0}
      className="relative flex [scrollbar-width:thin] overflow-x-auto p-px pb-2 font-math text-xl"
    >
      {cells.map((symbol, i) => {
        const index = first + i;
        return (
          <li
            key={index}
            ref={index === position ? centre : undefined}
            aria-current={index === position}
            className={clsx(
              "-ml-px grid h-10 min-w-9 shrink-0 place-items-center border px-1.5 transition-colors duration-300",
              symbol === null && "border-dashed font-sans text-xs",
              index < position && "border-edge bg-sunken text-muted",
              index === position && "z-10 border-accent bg-accent-soft ring-1 ring-accent",
              index > position && "border-edge",
            )}
          >
            {symbol ?? "end"}
          </li>
        );
      })}
    </ol>
  );
}

function Stack({ stack }: { stack: string[] }): ReactNode {
  const shown = stack.length > STACK_SHOWN ? stack.slice(0, STACK_SHOWN - 1) : stack;
  return (
    <ol
      aria-label="Stack"
      className="flex h-40 min-w-20 flex-col justify-end gap-0.5 rounded-b-lg border-x-2 border-b-2 border-edge p-1"
    >
      {shown.map((symbol, i) => (
        // Keyed by height, so that only what was pushed drops in.
        <li
          key={`${stack.length - i} ${symbol}`}
          className={clsx(
            "h-7 max-w-32 shrink-0 animate-push truncate rounded px-2 text-center font-math text-lg",
            i === 0 ? "bg-accent-soft" : "bg-sunken",
          )}
        >
          <Name name={symbol} />
        </li>
      ))}
      {shown.length < stack.length && (
        <li className="h-7 text-center text-xs leading-7 text-muted">{stack.length - shown.length} more</li>
      )}
      {stack.length === 0 && <li className="h-7 text-center text-xs leading-7 text-muted">empty</li>}
    </ol>
  );
}

export function MachineView({ moment, children }: { moment: Moment; children: ReactNode }): ReactNode {
  const { word, configuration, tone } = moment;
  return (
    <div className="flex gap-5">
      <div className="min-w-0 flex-1 space-y-1.5">
        <p className={CAPTION}>Input</p>
        <Tape word={word} position={configuration.position} />
        <p className={CAPTION}>State</p>
        <p
          data-testid="current-state"
          className={clsx(
            "grid h-12 w-fit min-w-12 place-items-center rounded-full border-2 px-2.5 font-math text-xl italic",
            TONES[tone],
          )}
        >
          <span>
            <Name name={configuration.state} />
          </span>
        </p>
        <div aria-live="polite" aria-atomic className="pt-1.5">
          {children}
        </div>
      </div>
      <div className="space-y-1.5">
        <p className={clsx(CAPTION, "text-center")}>Stack</p>
        <Stack stack={configuration.stack} />
      </div>
    </div>
  );
}
