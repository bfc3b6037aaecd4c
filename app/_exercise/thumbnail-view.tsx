import type { Thumbnail } from "@stackroom/document";
import type { ReactNode } from "react";
import { RulesView } from "../_grammar/rules-view.tsx";
import { Diagram } from "../_pda/canvas/diagram.tsx";

/** A glance at an answer. It fills the box that it is given, and what does not fit is cut off. */
export function ThumbnailView({ thumbnail }: { thumbnail: Thumbnail | null }): ReactNode {
  if (!thumbnail) return null;
  return (
    <div className="size-full min-h-0 overflow-hidden text-left">
      {thumbnail.kind === "machine" && <Diagram machine={thumbnail.machine} />}
      {thumbnail.kind === "rules" && <RulesView rules={thumbnail.rules} className="gap-x-1! text-sm! leading-5!" />}
      {thumbnail.kind === "lines" &&
        thumbnail.lines.map((line, i) => (
          <p key={i} className="truncate font-math text-sm leading-5">
            {line}
          </p>
        ))}
    </div>
  );
}
