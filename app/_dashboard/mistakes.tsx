import { sayMistake } from "@stackroom/automata";
import type { ReactNode } from "react";
import type { Mistake } from "../../server/classroom/views.ts";
import { counted } from "../_ui/counted.ts";
import { useSome } from "../_ui/use-some.tsx";

const SHOWN = 4;

type Props = { mistakes: Mistake[]; picked: Mistake | undefined; onPick: (mistake: Mistake | undefined) => void };

/** The mistakes in one exercise, the commonest first. */
export function Mistakes({ mistakes, picked, onPick }: Props): ReactNode {
  const [shown, more] = useSome(mistakes, SHOWN);
  return (
    <section aria-label="Mistakes" className="space-y-1">
      <h2 className="pb-1 text-xs font-semibold tracking-wide text-muted uppercase">Mistakes in this exercise</h2>
      {mistakes.length === 0 && <p className="text-muted">Wrong answers gather here, by what they get wrong.</p>}
      {shown.map((each) => (
        <button
          key={each.mistake}
          type="button"
          aria-pressed={each === picked}
          onClick={() => onPick(each === picked ? undefined : each)}
          className="block w-full rounded-lg border bg-surface px-2.5 py-1.5 text-left wrap-anywhere hover:border-accent aria-pressed:border-accent aria-pressed:bg-accent-soft"
        >
          <strong>{counted(each.groupIds.length, "group")}</strong> {sayMistake(each.mistakeCode, each.groupIds.length)}
        </button>
      ))}
      {more}
    </section>
  );
}
