import type { ReactNode } from "react";
import { draftsOf } from "../_client/drafts.ts";
import { Button } from "../_ui/button.tsx";
import { MathInput } from "../_ui/fields.tsx";
import { useSheetDraft } from "./use-sheet-draft.ts";

const drafts = draftsOf("word", (found) => (typeof found === "string" ? found : undefined));

type Props = { sheetId: string; word: string | undefined; action: string; onSubmit: (word: string) => void };

/** Asks for a word. It shows the group's word until this person types another. */
export function WordForm({ sheetId, word, action, onSubmit }: Props): ReactNode {
  const [draft, setDraft] = useSheetDraft(drafts, sheetId);
  const value = draft ?? word ?? "";
  return (
    <form
      className="flex scroll-mb-64 gap-2"
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit(value);
        setDraft(null);
        // The margin makes room for the verdict, which a phone would otherwise show below its edge.
        event.currentTarget.scrollIntoView({ block: "nearest" });
      }}
    >
      <MathInput
        aria-label="Word"
        placeholder="A word; leave it empty for ε"
        value={value}
        data-typing={draft === undefined ? undefined : ""}
        onChange={(event) => setDraft(event.target.value)}
        className="flex-1 tracking-wide placeholder:tracking-normal"
      />
      <Button type="submit" look="primary">
        {action}
      </Button>
    </form>
  );
}
