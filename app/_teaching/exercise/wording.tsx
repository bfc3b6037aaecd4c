import { Plus, X } from "lucide-react";
import type { ReactNode } from "react";
import { Button, IconButton } from "../../_ui/button.tsx";
import { Markdown } from "../../_ui/markdown.tsx";
import { TextArea } from "../../_ui/text-area.tsx";
import { Labelled } from "../../_ui/labelled.tsx";
import type { DraftProps } from "../../_exercise/authoring/options.tsx";

type Props = { label: string; help?: string; example?: string; text: string; onChange: (text: string) => void };

/** Markdown, beside how students will see it. */
export function MarkdownField({
  label,
  help,
  example,
  text,
  onChange,
  children,
}: Props & { children?: ReactNode }): ReactNode {
  return (
    <Labelled label={label} help={help}>
      {(id) => (
        <div className="grid items-start gap-x-4 gap-y-2 md:grid-cols-2">
          <div className="flex min-w-0 gap-1">
            <TextArea
              id={id}
              placeholder={example}
              value={text}
              onChange={(event) => onChange(event.target.value)}
              // Enter begins a line here.
              onKeyDown={undefined}
              className={example && "max-h-96! min-h-24!"}
            />
            {children}
          </div>
          {text.trim() && (
            <div className="min-w-0 rounded-lg bg-sunken px-4 py-1.5">
              <Markdown>{text}</Markdown>
            </div>
          )}
        </div>
      )}
    </Labelled>
  );
}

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
