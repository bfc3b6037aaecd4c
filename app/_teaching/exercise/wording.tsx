import { Plus, X } from "lucide-react";
import type { ReactNode } from "react";
import type { DraftProps } from "../../_exercise/authoring/options.tsx";
import { Button, IconButton } from "../../_ui/button.tsx";
import { MarkdownField } from "../../_ui/markdown-field.tsx";

export function Statement({ draft, edit }: DraftProps): ReactNode {
  return (
    <MarkdownField
      label="Statement"
      help="Markdown, with mathematics between dollars"
      example="The language is $\{a^n b^n \mid n \ge 0\}$."
      text={draft.statement}
      onChange={(statement) => edit({ statement })}
    />
  );
}

export function Hints({ draft: { hints }, edit }: DraftProps): ReactNode {
  return (
    <>
      {hints.map((hint, i) => (
        <MarkdownField
          key={i}
          label={`Hint ${i + 1}`}
          text={hint}
          onChange={(text) => edit({ hints: hints.with(i, text) })}
        >
          <IconButton icon={X} label={`Remove hint ${i + 1}`} onClick={() => edit({ hints: hints.toSpliced(i, 1) })} />
        </MarkdownField>
      ))}
      <Button icon={Plus} onClick={() => edit({ hints: [...hints, ""] })}>
        Add a hint
      </Button>
    </>
  );
}
