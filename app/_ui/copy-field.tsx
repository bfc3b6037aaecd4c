import { clsx } from "clsx";
import { Check, Copy } from "lucide-react";
import { useRef, useState, type ReactNode } from "react";
import { Button } from "./button.tsx";
import { Input } from "./fields.tsx";
import { Labelled } from "./labelled.tsx";

type Props = {
  label: string;
  help?: string;
  value: string;
  /** For a text that may be written down, and so has a line to itself. */
  whole?: boolean;
};

/** A text to pass on, with a button that copies it. */
export function CopyField({ label, help, value, whole }: Props): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState<string | null>(null);
  const copy = (): void => {
    input.current?.select();
    // Not the clipboard API, which is missing on the plain HTTP of a classroom's network.
    if (document.execCommand("copy")) setCopied(value);
  };
  return (
    <Labelled label={label} help={help}>
      {(id) => (
        <div className={clsx("min-w-0 gap-2", whole ? "grid" : "flex")}>
          <Input
            id={id}
            ref={input}
            readOnly
            value={value}
            onFocus={(event) => event.target.select()}
            className={whole ? "h-12! w-full px-1! text-center font-mono text-base! font-semibold" : "flex-1 truncate"}
          />
          <Button icon={copied === value ? Check : Copy} onClick={copy} className={whole ? "h-10!" : "w-24"}>
            {copied === value ? "Copied" : "Copy"}
          </Button>
        </div>
      )}
    </Labelled>
  );
}
