import { clsx } from "clsx";
import { Tabs } from "radix-ui";
import { createContext, use, useEffect, useEffectEvent, useRef, useState, type ReactNode } from "react";
import { useStore } from "../_client/store.ts";
import { hintOf, type Source } from "../_results/source.ts";
import { Boundary } from "../_ui/boundary.tsx";
import { Empty } from "../_ui/notice.tsx";
import { useCommands } from "./commands.ts";
import { useWorkspace } from "./context.ts";
import { goOwnWay } from "./followed.ts";
import { frontTool, showTool } from "./front-tool.ts";

export type Tool = {
  id: string;
  title: string;
  /** A count or a mark beside the title. */
  badge?: ReactNode;
  content: ReactNode;
  /** Names what the group has open in this tool. When it changes, the tool comes to the front. */
  groupTopic?: string | null;
  /** This person has unsent text in it, and is not called away from that. */
  hasDraft?: boolean;
};

type Props = { sheetId: string; tools: Tool[]; wide: "editor" | "tools"; children: ReactNode };

/** What stands in place of a sheet's tools, while they would give an answer away. */
export const InsteadOfTools = createContext<ReactNode>(null);

/** A field among the tools that someone is writing in. */
const WRITING = "[role=tabpanel] :is(textarea, [contenteditable=true], [data-typing]):focus";

/** Gives the tool in front, and one that the group opened while this person was writing in another. */
function useFrontTool(sheetId: string, tools: Tool[]): [front: string, waiting: string | null] {
  const chosen = useStore(frontTool(sheetId));
  // A commenter has come to comment.
  const wanted = useWorkspace().isCommenter ? (chosen ?? "comments") : chosen;
  const front = tools.find(({ id }) => id === wanted) ?? tools[0]!;
  const [waiting, setWaiting] = useState<string | null>(null);
  if (waiting === front.id) setWaiting(null);
  const topics = JSON.stringify(tools.map(({ id, groupTopic }) => groupTopic && [id, groupTopic]));
  const seen = useRef<string[][] | null>(null);
  const bringForward = useEffectEvent((id: string | undefined) => {
    // On coming back to a sheet, one's own choice stands.
    if (!seen.current) {
      const first = tools.find(({ hasDraft }) => hasDraft)?.id ?? id;
      if (first && !frontTool(sheetId).get()) showTool(sheetId, first);
    } else if (id && (front.hasDraft || document.querySelector(WRITING))) setWaiting(id);
    else if (id) showTool(sheetId, id);
  });
  useEffect(() => {
    const now = (JSON.parse(topics) as (string[] | null)[]).filter((topic) => !!topic);
    const isNew = ([id, topic]: string[]): boolean => !seen.current?.some((old) => old[0] === id && old[1] === topic);
    bringForward(now.find(isNew)?.[0]);
    seen.current = now;
  }, [sheetId, topics]);
  return [front.id, waiting];
}

/** A sheet: what is edited, and beside it, or beneath on a phone, the tools that work on it. */
export function SheetLayout({ sheetId, tools, wide, children }: Props): ReactNode {
  const [front, waiting] = useFrontTool(sheetId, tools);
  const setFront = (id: string): void => {
    if (id !== front) goOwnWay();
    showTool(sheetId, id);
  };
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
      <div data-pane="editor" className="flex min-h-0 min-w-0 flex-col max-lg:border-b lg:border-r">
        {children}
      </div>
      {instead || (
        <Tabs.Root data-pane="tools" value={front} onValueChange={setFront} className="flex min-h-0 min-w-0 flex-col">
          <Tabs.List aria-label="Tools" className="flex shrink-0 flex-wrap border-b px-1 sm:px-2">
            {tools.map(({ id, title, badge, hasDraft }) => (
              <Tabs.Trigger
                key={id}
                value={id}
                className="relative h-10 border-y-2 border-transparent font-medium whitespace-nowrap text-muted -outline-offset-2 hover:text-ink aria-selected:border-b-accent aria-selected:text-ink max-sm:grow max-sm:px-0.5 max-sm:text-xs sm:px-2.5 lg:h-[2.9375rem]"
              >
                {title}
                {badge && (
                  <span className="max-sm:absolute max-sm:-top-1.5 max-sm:right-0 max-sm:scale-80 sm:ml-1.5">
                    {badge}
                  </span>
                )}
                {id !== front && (hasDraft || id === waiting) && (
                  <span
                    role="img"
                    aria-label={hasDraft ? "Not sent yet" : "Your group is here"}
                    title={hasDraft ? "Not sent yet" : "Your group is here"}
                    className="inline-block size-2 rounded-full bg-accent max-sm:absolute max-sm:top-0.5 max-sm:left-0.5 sm:ml-1.5"
                  />
                )}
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

/** The strip above an editor. On a phone that only watches it goes below, or away if `isSpare`: a tool does the same. */
export function Toolbar({ isSpare, children }: { isSpare?: boolean; children: ReactNode }): ReactNode {
  return (
    <div
      className={clsx(
        "flex min-h-12 shrink-0 flex-wrap items-center gap-x-2 gap-y-1 border-b px-3 py-[5px]",
        isSpare
          ? "max-lg:in-data-watched:hidden"
          : "max-lg:in-data-watched:order-last max-lg:in-data-watched:min-h-0 max-lg:in-data-watched:border-0 max-lg:in-data-watched:pt-0",
      )}
    >
      {children}
    </div>
  );
}

/** A tool that has something to work on, or else what to do to give it that. */
export function Needs({ source, children }: { source: Source<unknown>; children: ReactNode }): ReactNode {
  const hint = hintOf(source);
  return hint ? <Empty>{hint}</Empty> : children;
}
