import type { ReplayStep } from "@stackroom/document";
import type { ReactNode } from "react";
import type { People } from "./people.tsx";

/** Who made a step, and what it did. */
export function StepCaption({ step, words, people }: { step: ReplayStep; words: string; people: People }): ReactNode {
  const { kind, author } = step;
  if (kind === "gap") return "Changes that were not recorded one by one";
  if (kind === "catch-up" && !author) return "Edits that arrived late";
  return (
    <>
      <b className="font-semibold" style={{ color: author ? people.get(author) : undefined }}>
        {author ?? "Someone"}
      </b>{" "}
      {kind === "catch-up" ? "came back with edits that had not been saved" : words}
    </>
  );
}
