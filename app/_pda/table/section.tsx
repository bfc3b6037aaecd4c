import type { Machine } from "@stackroom/document";
import type { ReactNode } from "react";
import type { Edits } from "../canvas/edits.ts";
import type { KeptDrafts } from "../kept-drafts.ts";

export type TableProps = {
  sheetId: string;
  machine: Machine;
  /** Null for a viewer. */
  edits: Edits | null;
  kept: KeptDrafts;
  /** Ids of the parts that the run is at. */
  lit: string[];
  /** Tells a screen reader what has happened. */
  say: (announcement: string) => void;
};

export const ROW = "align-top *:p-1 aria-[current=true]:bg-accent-soft";

type Props = { caption: string; columns: [title: string, className: string][]; canEdit: boolean; children: ReactNode };

/** A table of parts, whose last column holds an editor's delete buttons. */
export function PartsTable({ caption, columns, canEdit, children }: Props): ReactNode {
  return (
    <table className="w-full table-fixed">
      <caption className="px-1 text-left font-semibold">{caption}</caption>
      <thead>
        <tr className="text-left text-xs text-muted *:p-1 *:font-medium">
          {columns.map(([title, className]) => (
            <th key={title} scope="col" className={className}>
              {title}
            </th>
          ))}
          {canEdit && (
            <th scope="col" className="relative w-11">
              <span className="sr-only">Delete</span>
            </th>
          )}
        </tr>
      </thead>
      <tbody>{children}</tbody>
    </table>
  );
}
