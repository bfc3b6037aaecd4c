import { clsx } from "clsx";
import { Bookmark } from "lucide-react";
import type { ReactNode } from "react";
import type { History, Version } from "./use-history.ts";

const AUTHORS_SHOWN = 4;

const timeOf = ({ createdAt }: Version): string =>
  new Date(createdAt).toLocaleString("en", { dateStyle: "medium", timeStyle: "short" });

/** A line for each person, such as "Ada changed Grammar and PDA". */
export function linesOf(credits: Version["credits"]): string[] {
  const titles = new Map<string, Set<string>>();
  for (const { author, title } of credits) {
    const name = author ?? "Someone";
    titles.set(name, (titles.get(name) ?? new Set<string>()).add(title));
  }
  const lines = [...titles].map(([name, sheets]) => `${name} changed ${new Intl.ListFormat("en").format(sheets)}`);
  if (lines.length <= AUTHORS_SHOWN + 1) return lines;
  return [...lines.slice(0, AUTHORS_SHOWN), `and ${lines.length - AUTHORS_SHOWN} more people`];
}

type EntryProps = { title: string; isNamed?: boolean; lines: string[]; isPicked: boolean; pick: () => void };

function Entry({ title, isNamed, lines, isPicked, pick }: EntryProps): ReactNode {
  return (
    <li>
      <button
        type="button"
        aria-current={isPicked}
        onClick={pick}
        className={clsx(
          "w-full rounded-lg px-2.5 py-2 text-left wrap-anywhere",
          isPicked ? "bg-accent-soft" : "hover:bg-sunken",
        )}
      >
        <span className="flex items-center gap-1.5 font-medium">
          {isNamed && <Bookmark className="size-3.5 shrink-0 text-accent" aria-hidden />}
          {title}
        </span>
        {lines.map((line, i) => (
          <span key={i} className="block text-[13px] text-muted">
            {line}
          </span>
        ))}
      </button>
    </li>
  );
}

/** `picked` is a version's id, null for the present, and undefined between versions. */
type Props = { history: History; picked: number | null | undefined; onPick: (id: number | null) => void };

export function VersionList({ history: { versions, pending }, picked, onPick }: Props): ReactNode {
  return (
    <ul
      aria-label="Versions"
      className="space-y-0.5 overflow-y-auto p-1 max-sm:max-h-48 max-sm:border-y sm:col-start-1 sm:row-span-2 sm:row-start-1"
    >
      <Entry title="Now" lines={linesOf(pending)} isPicked={picked === null} pick={() => onPick(null)} />
      {versions.map((version, i) => (
        <Entry
          key={version.id}
          title={version.name ?? timeOf(version)}
          isNamed={version.name !== null}
          lines={[
            ...(version.name === null ? [] : [timeOf(version)]),
            ...(i === versions.length - 1 ? ["The first version"] : linesOf(version.credits)),
          ]}
          isPicked={version.id === picked}
          pick={() => onPick(version.id)}
        />
      ))}
    </ul>
  );
}
