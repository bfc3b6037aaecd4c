import { withChildren } from "@stackroom/automata";
import type { Thumbnail } from "@stackroom/document";
import type { ReactElement, ReactNode } from "react";
import { RulesView } from "../_grammar/rules-view.tsx";
import { TreePicture } from "../_grammar/word/tree-view.tsx";
import { Diagram } from "../_pda/canvas/diagram.tsx";

function pictureOf(thumbnail: Thumbnail): ReactElement | ReactElement[] {
  switch (thumbnail.kind) {
    case "machine":
      return <Diagram machine={thumbnail.machine} />;
    case "rules":
      return <RulesView rules={thumbnail.rules} className="gap-x-1! text-sm! leading-5!" />;
    case "tree":
      return <TreePicture nodes={withChildren(thumbnail.nodes)} label="Tree" fits />;
    case "lines":
      return thumbnail.lines.map((line, i) => (
        <p key={i} className="truncate font-math text-sm leading-5">
          {line}
        </p>
      ));
  }
}

/** A glance at an answer. It fills the box that it is given, and what does not fit is cut off. */
export function ThumbnailView({ thumbnail }: { thumbnail: Thumbnail | null }): ReactNode {
  if (!thumbnail) return null;
  return <div className="size-full min-h-0 overflow-hidden text-left">{pictureOf(thumbnail)}</div>;
}
