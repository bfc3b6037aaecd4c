import { useState, type ReactNode } from "react";
import { Button } from "./button.tsx";
import { MathInput } from "./fields.tsx";

type Props = { word: string | undefined; action: string; onSubmit: (word: string) => void };

/** Asks for a word. It shows the group's word until this person types another. */
export function WordForm({ word, action, onSubmit }: Props): ReactNode {
  const [draft, setDraft] = useState<string | null>(null);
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
        onChange={(event) => setDraft(event.target.value)}
        className="flex-1 tracking-wide placeholder:tracking-normal"
      />
      <Button type="submit" look="primary">
        {action}
      </Button>
    </form>
  );
}
