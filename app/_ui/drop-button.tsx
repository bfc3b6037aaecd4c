import { useState, type ReactNode } from "react";
import { Button } from "./button.tsx";

/** Asks once. The second half of a double click is no answer. */
export function DropButton({ onDrop }: { onDrop: () => void }): ReactNode {
  const [isAsked, setAsked] = useState(false);
  return (
    <Button
      onClick={({ detail }) => (isAsked ? detail < 2 && onDrop() : setAsked(true))}
      onBlur={() => setAsked(false)}
    >
      {isAsked ? "Yes, drop them for good" : "Drop unsaved edits"}
    </Button>
  );
}
