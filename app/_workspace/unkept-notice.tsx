import { Save } from "lucide-react";
import type { ReactNode } from "react";
import { saveWork } from "./work-file.ts";
import { Button } from "../_ui/button.tsx";
import { Notice } from "../_ui/notice.tsx";
import { useWorkspace } from "./context.ts";

export function SaveWork(): ReactNode {
  const { doc } = useWorkspace();
  return (
    <Button icon={Save} onClick={() => saveWork(doc)}>
      Save as a file
    </Button>
  );
}

/** Says that closing the tab would lose work. `children` say why. */
export function UnkeptNotice({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <Notice tone="bad" title={title} className="mx-3 my-2 shrink-0">
      {children}
      <div className="mt-2">
        <SaveWork />
      </div>
    </Notice>
  );
}
