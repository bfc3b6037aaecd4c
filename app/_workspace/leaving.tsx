// Going elsewhere in the app while some work is kept nowhere: a question before, and a reminder after.
import { useEffect, type ReactNode } from "react";
import { Button } from "../_ui/button.tsx";
import { DropButton } from "../_ui/drop-button.tsx";
import { Notice } from "../_ui/notice.tsx";
import { heldWork, type HeldWork } from "../_client/held-work.ts";
import { useStore } from "../_client/store.ts";

const QUESTION = "Your latest work here is not saved anywhere, and is lost if this tab closes. Leave this page anyway?";

function askFirst(event: MouseEvent): void {
  const link = event.target instanceof Element && event.target.closest("a");
  if (!link || link.download || link.target || event.ctrlKey || event.metaKey || event.shiftKey) return;
  // For another site the browser asks.
  if (link.origin !== location.origin || link.pathname === location.pathname) return;
  if (!heldWork.get().some(({ isAtRisk, isLeft }) => isAtRisk && !isLeft) || confirm(QUESTION)) return;
  event.preventDefault();
  event.stopPropagation();
}

function Reminder({ work }: { work: HeldWork }): ReactNode {
  return (
    <Notice tone="bad" className="items-center rounded-none border-b [&>svg]:mt-0">
      <div className="flex flex-wrap items-center gap-2">
        <p className="grow">
          Your work on <strong>{work.title()}</strong> is not saved anywhere. It lasts only while this tab is open.
        </p>
        <Button onClick={work.saveAsFile}>Save as a file</Button>
        <DropButton onDrop={work.drop} />
      </div>
    </Notice>
  );
}

export function LeftWork(): ReactNode {
  useEffect(() => {
    addEventListener("click", askFirst, true);
    return () => removeEventListener("click", askFirst, true);
  }, []);
  return useStore(heldWork)
    .filter(({ isAtRisk, isLeft }) => isAtRisk && isLeft)
    .map((work) => <Reminder key={work.name} work={work} />);
}
