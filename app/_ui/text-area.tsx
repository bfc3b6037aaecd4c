import { clsx } from "clsx";
import type { ComponentProps, ReactNode } from "react";

/** A form's field that grows with its text. Enter submits the form, and Shift+Enter begins a line. */
export function TextArea({ className, ...rest }: ComponentProps<"textarea">): ReactNode {
  return (
    <textarea
      rows={1}
      className={clsx(
        "field-sizing-content max-h-48 min-h-9 w-full min-w-0 resize-none rounded-lg border bg-surface px-2.5 py-[7px]",
        className,
      )}
      onKeyDown={(event) => {
        if (event.key !== "Enter" || event.shiftKey || event.nativeEvent.isComposing) return;
        event.preventDefault();
        event.currentTarget.form?.requestSubmit();
      }}
      {...rest}
    />
  );
}
