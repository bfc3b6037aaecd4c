import type { Drawing } from "@stackroom/document";
import { MessageSquare } from "lucide-react";
import type { ReactNode } from "react";
import { useCommentCounts } from "../../_comments/use-comment-counts.ts";
import { boxOnScreen, contains, sightOf } from "./view.ts";
import type { Viewport } from "./use-viewport.ts";

type Props = { sheetId: string; drawing: Drawing; viewport: Viewport; open: (id: string) => void };

/** A mark on each state and label in sight that has open comments. It keeps its size at any zoom. */
export function CommentBadges({ sheetId, drawing, viewport: { view, size }, open }: Props): ReactNode {
  const counts = useCommentCounts(sheetId);
  if (counts.size === 0) return null;
  const parts = [
    ...drawing.states.map(({ id, box, name }) => ({ id, box, name: name.text, inset: 10 })),
    ...drawing.edges.flatMap(({ labels }) =>
      labels.map(({ id, box, line }) => ({ id, box, name: line.text, inset: -6 })),
    ),
  ];
  const sight = sightOf(view, size);
  return parts.map(({ id, box, name, inset }) => {
    const count = counts.get(id);
    if (!count || !contains(sight, box)) return null;
    const { x, y, width } = boxOnScreen(view, box);
    return (
      <button
        key={id}
        type="button"
        aria-label={`${count} open ${count === 1 ? "thread" : "threads"} on ${name}`}
        style={{ left: x + width - inset * view.k, top: y - 10 }}
        className="absolute flex h-5 items-center gap-0.5 rounded-full rounded-bl-none bg-warn-soft px-1.5 text-[11px] font-semibold text-warn ring-1 ring-warn/40"
        onClick={() => open(id)}
      >
        <MessageSquare className="size-3" aria-hidden />
        {count}
      </button>
    );
  });
}
