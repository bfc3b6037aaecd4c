import { MousePointer2 } from "lucide-react";
import type { ReactNode } from "react";
import { useWorkspace } from "../../_workspace/context.ts";
import { peersOf, usePeers } from "./presence.ts";
import { toScreen, type View } from "./view.ts";

/** The others' pointers, each with its owner's name. */
export function Pointers({ sheetId, view }: { sheetId: string; view: View }): ReactNode {
  const { awareness } = useWorkspace();
  return usePeers(awareness, sheetId, peersOf).map(({ client, name, color, pointer }) => {
    if (!pointer) return null;
    const { x, y } = toScreen(view, pointer);
    return (
      <div
        key={client}
        aria-hidden
        className="pointer-events-none absolute -top-0.5 -left-0.5 transition-[translate] duration-100 ease-linear"
        style={{ translate: `${x}px ${y}px` }}
      >
        <MousePointer2 className="size-5 text-white" fill={color} strokeWidth={1.5} />
        <div
          className="ml-3.5 rounded-md px-1.5 py-0.5 text-xs whitespace-nowrap text-white"
          style={{ background: color }}
        >
          {name}
        </div>
      </div>
    );
  });
}
