import { clsx } from "clsx";
import { Tabs } from "radix-ui";
import { createContext, use, useEffect, useRef, type ReactNode } from "react";
import { useStore } from "../_client/store.ts";
import { Boundary } from "../_ui/boundary.tsx";
import { useCommands } from "./commands.ts";
import { useWorkspace } from "./context.ts";
import { frontTool, showTool } from "./front-tool.ts";

export type Tool = {
  id: string;
  title: string;
  /** A count or a mark beside the title. */
  badge?: ReactNode;
  content: ReactNode;
  /** Names what the group has open in this tool. When it changes, the tool comes to the front. */
  summons?: string | null;
};

type Props = { sheetId: string; tools: Tool[]; wide: "editor" | "tools"; children: ReactNode };

/** What stands in place of a sheet's tools, while they would give an answer away. */
export const InsteadOfTools = createContext<ReactNode>(null);

function useFrontTool(sheetId: string, tools: Tool[]): string {
  const chosen = useStore(frontTool(sheetId));
  const summonses = JSON.stringify(tools.map(({ id, summons }) => summons && [id, summons]));
  const seen = useRef<string[][] | null>(null);
  useEffect(() => {
    const now = (JSON.parse(summonses) as (string[] | null)[]).filter((summons) => !!summons);
    const isNew = ([id, summons]: string[]): boolean =>
      !seen.current?.some((old) => old[0] === id && old[1] === summons);
    const [id] = now.find(isNew) ?? [];
    // On coming back to a sheet, one's own choice stands.
    if (id && (seen.current || !frontTool(sheetId).get())) showTool(sheetId, id);
    seen.current = now;
  }, [sheetId, summonses]);
  return (tools.find(({ id }) => id === chosen) ?? tools[0]!).id;
}

/** A sheet: what is edited, and beside it, or beneath on a phone, the tools that work on it. */
export function SheetLayout({ sheetId, tools, wide, children }: Props): ReactNode {
  const front = useFrontTool(sheetId, tools);
  const setFront = (id: string): void => showTool(sheetId, id);
  const instead = use(InsteadOfTools);
  const { awareness } = useWorkspace();
  useEffect(() => awareness.setLocalStateField("tool", front), [awareness, front]);
  useCommands(
    "Tools",
    tools.map(({ id, title }) => ({ label: title, run: () => setFront(id) })),
  );
  return (
    <div
      className={clsx(
        "grid min-h-0 flex-1 grid-cols-1 max-lg:content-start lg:grid-rows-1",
        wide === "editor"
          ? "lg:grid-cols-[minmax(0,3fr)_minmax(28rem,2fr)]"
          : "lg:grid-cols-[minmax(22rem,2fr)_minmax(0,3fr)]",
      )}
    >
      <div className="flex min-h-0 min-w-0 flex-col max-lg:border-b lg:border-r">{children}</div>
      {instead || (
        <Tabs.Root value={front} onValueChange={setFront} className="flex min-h-0 min-w-0 flex-col">
          <Tabs.List aria-label="Tools" className="flex shrink-0 flex-wrap border-b px-2">
            {tools.map(({ id, title, badge }) => (
              <Tabs.Trigger
                key={id}
                value={id}
                className="h-10 border-y-2 border-transparent px-2.5 font-medium whitespace-nowrap text-muted -outline-offset-2 hover:text-ink aria-selected:border-b-accent aria-selected:text-ink lg:h-[2.9375rem]"
              >
                {title}
                {badge && <span className="ml-1.5">{badge}</span>}
              </Tabs.Trigger>
            ))}
          </Tabs.List>
          {tools.map(({ id, content }) => (
            <Tabs.Content
              key={id}
              value={id}
              className="min-h-0 flex-1 space-y-4 p-4 -outline-offset-2 max-lg:min-h-96 lg:overflow-y-auto"
            >
              <Boundary>{content}</Boundary>
            </Tabs.Content>
          ))}
        </Tabs.Root>
      )}
    </div>
  );
}

/** The strip above an editor. */
export function Toolbar({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="flex min-h-12 shrink-0 flex-wrap items-center gap-x-2 gap-y-1 border-b px-3 py-[5px]">
      {children}
    </div>
  );
}
