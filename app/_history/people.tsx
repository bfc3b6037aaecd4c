import type { ReplayStep } from "@stackroom/document";
import type { ReactNode } from "react";
import { COLORS } from "../_client/identity.ts";

/** Red and green come last, since checks are marked in those. */
const INKS = [0, 3, 4, 5, 6, 7, 1, 2].map(
  (i) => `light-dark(${COLORS[i]}, color-mix(in oklab, ${COLORS[i]} 55%, white))`,
);
const PEOPLE_SHOWN = 12;

/** Each author's colour. */
export type People = ReadonlyMap<string, string>;

const authorsOf = (steps: ReplayStep[]): Set<string> => new Set(steps.flatMap(({ author }) => author ?? []));

/** The authors of the steps that are `shown`. Each has the same colour on all of a workspace's sheets. */
export function peopleOf(steps: ReplayStep[], shown = steps): People {
  const wanted = authorsOf(shown);
  const all = [...authorsOf(steps)].map((name, i) => [name, INKS[i % INKS.length]!] as const);
  return new Map(all.filter(([name]) => wanted.has(name)));
}

export const tintOf = (color: string): string => `color-mix(in oklab, ${color} 14%, transparent)`;

export function Legend({ people }: { people: People }): ReactNode {
  if (people.size === 0) return null;
  return (
    <ul aria-label="Authors" className="flex flex-wrap gap-x-3 gap-y-1 text-[13px]">
      {[...people].slice(0, PEOPLE_SHOWN).map(([name, color]) => (
        <li key={name} className="flex max-w-48 items-center gap-1.5">
          <span className="size-2.5 shrink-0 rounded-full" style={{ background: color }} />
          <span className="truncate">{name}</span>
        </li>
      ))}
      {people.size > PEOPLE_SHOWN && <li className="text-muted">and {people.size - PEOPLE_SHOWN} more</li>}
    </ul>
  );
}
