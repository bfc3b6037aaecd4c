// Small pieces that the grammar's tools share.
import { printWord, terminalsOf, type Grammar, type GrammarSymbol } from "@stackroom/automata";
import { ChevronRight } from "lucide-react";
import { Fragment, useState, type ReactNode } from "react";
import { GrammarSymbolView } from "../_ui/math.tsx";

const MAX_MEMBERS = 40;

/** Members between commas, cut short if there are very many. */
export function Commas<Member>({ of, show }: { of: Member[]; show: (member: Member) => ReactNode }): ReactNode {
  return (
    <>
      {of.slice(0, MAX_MEMBERS).map((member, i) => (
        <Fragment key={i}>
          {i > 0 && ", "}
          {show(member)}
        </Fragment>
      ))}
      {of.length > MAX_MEMBERS && `, … (${of.length} in all)`}
    </>
  );
}

type SetProps = { kind: GrammarSymbol["kind"]; names: string[]; extra?: ReactNode };

/** A set of symbols in braces. `extra` is a last member that is no symbol, such as ε. */
export function SymbolSet({ kind, names, extra }: SetProps): ReactNode {
  if (names.length === 0 && !extra) return <span className="font-math text-[1.15em]">∅</span>;
  return (
    <span className="font-math text-[1.15em] wrap-anywhere">
      {"{"}
      <Commas of={names} show={(name) => <GrammarSymbolView symbol={{ kind, name }} />} />
      {extra && names.length > 0 && ", "}
      {extra}
      {"}"}
    </span>
  );
}

/** Details on demand. They are drawn only while they are open. */
export function More({ label, children }: { label: string; children: ReactNode }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <details onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary className="flex w-fit list-none items-center gap-1 rounded py-0.5 text-accent">
        <ChevronRight className={open ? "size-3.5 shrink-0 rotate-90" : "size-3.5 shrink-0"} aria-hidden />
        {label}
      </summary>
      {open && <div className="space-y-2 py-1 pl-4.5">{children}</div>}
    </details>
  );
}

type ListProps<Item> = { of: Item[]; label: string; show: (item: Item) => ReactNode };
const MAX_ITEMS = 12;

/** One item a line, cut short if there are many. */
export function ShortList<Item>({ of, label, show }: ListProps<Item>): ReactNode {
  return (
    <ul aria-label={label} className="space-y-1 wrap-anywhere">
      {of.slice(0, MAX_ITEMS).map((item, i) => (
        <li key={i}>{show(item)}</li>
      ))}
      {of.length > MAX_ITEMS && <li className="text-muted">… and {of.length - MAX_ITEMS} more.</li>}
    </ul>
  );
}

/** A picture or table that may be larger than its place, and that the keyboard can scroll. */
export function Scroller({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <div
      role="group"
      aria-label={label}
      tabIndex={0}
      className="relative max-h-[70vh] max-w-full min-w-0 overflow-auto"
    >
      {children}
    </div>
  );
}

export const Unknown = (): ReactNode => <span className="text-muted">Not known: this grammar is too large.</span>;

/** A word as a person would type it for this grammar. */
export const typed = (word: string[], grammar: Grammar): string => printWord(word, terminalsOf(grammar));
