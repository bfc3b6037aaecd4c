import { FileUp } from "lucide-react";
import { useEffect, useEffectEvent, useState, type ReactNode } from "react";

/** Takes files that are dropped anywhere on the page. `label` says what will become of them. */
export function DropZone({ label, onDrop }: { label: string; onDrop: (files: File[]) => void }): ReactNode {
  const [isOver, setOver] = useState(false);
  const dropped = useEffectEvent(onDrop);
  useEffect(() => {
    const ended = new AbortController();
    const on = (type: "dragenter" | "dragover" | "dragleave" | "drop", handle: (event: DragEvent) => void): void => {
      const listener = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        // Or else the browser would leave for the file, or an editor would paste it in.
        event.preventDefault();
        event.stopPropagation();
        handle(event);
      };
      addEventListener(type, listener, { capture: true, signal: ended.signal });
    };
    let entered: EventTarget | null = null;
    on("dragenter", ({ target }) => (entered = target));
    on("dragover", () => setOver(true));
    on("dragleave", ({ target }) => target === entered && setOver(false));
    on("drop", ({ dataTransfer }) => {
      setOver(false);
      if (dataTransfer?.files.length) dropped([...dataTransfer.files]);
    });
    return () => ended.abort();
  }, []);
  if (!isOver) return null;
  return (
    <div className="pointer-events-none fixed inset-0 z-70 bg-paper/90 p-4">
      <p className="flex size-full flex-col items-center justify-center gap-3 rounded-2xl border-2 border-dashed border-accent text-lg font-semibold text-accent">
        <FileUp className="size-8" aria-hidden />
        {label}
      </p>
    </div>
  );
}
