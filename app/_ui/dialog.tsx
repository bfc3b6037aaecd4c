import { clsx } from "clsx";
import { X } from "lucide-react";
import { Dialog as Radix } from "radix-ui";
import { useState, type ReactNode } from "react";
import { IconButton } from "./button.tsx";

type Props = {
  title: string;
  description?: string;
  wide?: boolean | "widest";
  /** It holds work that closing would lose, besides what is typed in its fields. */
  holdsWork?: boolean;
  onClose: () => void;
  children: ReactNode;
};

/** Nothing is lost with a search, nor with a tick or a choice from a list, which takes one click to make again. */
const TYPED_IN = "textarea, input:not([type=search], [role=combobox], [type=checkbox], [type=radio], [type=range])";

/** A modal dialog, open for as long as it is rendered. A click beside it closes it only if that loses nothing. */
export function Dialog({ title, description, wide, holdsWork, onClose, children }: Props): ReactNode {
  // Radix gives the focus back only to a trigger of its own.
  const [opener] = useState(() => document.activeElement as HTMLElement | null);
  const [typedIn] = useState(() => new Set<HTMLInputElement>());
  const hasTyping = (): boolean => [...typedIn].some((field) => field.isConnected && field.value !== "");
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="fixed inset-0 z-40 flex items-start justify-center overflow-y-auto bg-black/35 p-3 sm:py-[8vh]">
          <Radix.Content
            {...(!description && { "aria-describedby": undefined })}
            onInput={({ target }) => (target as Element).matches(TYPED_IN) && typedIn.add(target as HTMLInputElement)}
            onInteractOutside={(event) => (holdsWork || hasTyping()) && event.preventDefault()}
            onCloseAutoFocus={() => opener?.focus()}
            className={clsx(
              "relative w-full rounded-2xl border bg-surface p-5 shadow-float outline-none",
              wide === "widest" ? "max-w-6xl" : wide ? "max-w-4xl" : "max-w-lg",
            )}
          >
            <Radix.Title className="pr-9 text-lg font-semibold wrap-anywhere">{title}</Radix.Title>
            {description && <Radix.Description className="mt-1 text-muted">{description}</Radix.Description>}
            <div className="mt-4 space-y-4">{children}</div>
            <Radix.Close asChild>
              <IconButton icon={X} label="Close" className="absolute top-3.5 right-3.5" />
            </Radix.Close>
          </Radix.Content>
        </Radix.Overlay>
      </Radix.Portal>
    </Radix.Root>
  );
}
