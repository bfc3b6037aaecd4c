import { Check, Copy } from "lucide-react";
import { useId, useRef, useState, type ReactNode } from "react";
import { Button } from "./button.tsx";
import { Input } from "./fields.tsx";

/** A text to pass on, with a button that copies it. */
export function CopyField({ label, help, value }: { label: string; help?: string; value: string }): ReactNode {
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState<string | null>(null);
  const copy = (): void => {
    input.current?.select();
    // Not the clipboard API, which is missing on the plain HTTP of a classroom's network.
    if (document.execCommand("copy")) setCopied(value);
  };
  return (
    <div className="space-y-1.5">
      <p>
        <label htmlFor={id} className="font-medium">
          {label}
        </label>{" "}
        {help && <span className="text-muted">· {help}</span>}
      </p>
      <div className="flex gap-2">
        <Input
          id={id}
          ref={input}
          readOnly
          value={value}
          onFocus={(event) => event.target.select()}
          className="flex-1 truncate"
        />
        <Button icon={copied === value ? Check : Copy} onClick={copy} className="w-24">
          {copied === value ? "Copied" : "Copy"}
        </Button>
      </div>
    </div>
  );
}
