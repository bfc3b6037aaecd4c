import { LogIn } from "lucide-react";
import { Popover } from "radix-ui";
import {
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactNode,
  type RefObject,
} from "react";
import type { DashboardGroup, ExerciseItem } from "../../../server/classroom/views.ts";
import { Button } from "../../_ui/button.tsx";
import { Dialog } from "../../_ui/dialog.tsx";
import { Empty } from "../../_ui/notice.tsx";
import { HelpButtons } from "../rounds/help-buttons.tsx";
import { flagOf } from "../rounds/flags.ts";
import type { Rounds } from "../rounds/use-rounds.ts";
import type { Spot } from "../visit.tsx";
import { fitTiles, type Fit } from "./fit.ts";
import { GroupDetail } from "./group-detail.tsx";
import { GroupTile } from "./tile.tsx";

const HOVER_MS = 250;
/** In rem. Where the page scrolls, it is likely to be touched. */
const FINGER = 2.5;

/** Null while the box is hidden, when nothing in it is drawn. */
function useFit(box: RefObject<HTMLElement | null>, count: number): Fit | null {
  const [space, setSpace] = useState({ width: 0, height: 0, lowest: 0 });
  useLayoutEffect(() => {
    const element = box.current!;
    function measure(): void {
      const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
      const pageScrolls = getComputedStyle(element).overflowY === "visible";
      const height = pageScrolls ? innerHeight : element.clientHeight - 1;
      setSpace({ width: element.clientWidth / rem, height: height / rem, lowest: pageScrolls ? FINGER : 0 });
    }
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    return () => observer.disconnect();
  }, [box]);
  return space.width > 0 ? fitTiles(count, space, space.lowest) : null;
}

const tileAt = (target: EventTarget): HTMLElement | null => (target as Element).closest("[data-group]");

function moveFocus(event: KeyboardEvent, columns: number): void {
  const tiles = [...event.currentTarget.children] as HTMLElement[];
  const at = tiles.indexOf(event.target as HTMLElement);
  const steps = {
    ArrowLeft: -1,
    ArrowRight: 1,
    ArrowUp: -columns,
    ArrowDown: columns,
    Home: -at,
    End: tiles.length - 1 - at,
  };
  const step = (steps as Record<string, number>)[event.key];
  if (step === undefined || event.altKey || event.metaKey) return;
  event.preventDefault();
  tiles[at + step]?.focus();
}

type Props = {
  groups: DashboardGroup[];
  exercises: ExerciseItem[];
  item: ExerciseItem;
  rounds: Rounds;
  onVisit: (spot: Spot) => void;
};

/** Pointing at a tile or focusing it shows its detail, and pressing it enters the group. A finger cannot point, so it gets the detail first. */
export function Tiles({ groups, onVisit, ...shared }: Props): ReactNode {
  const { item, rounds } = shared;
  const box = useRef<HTMLDivElement>(null);
  const fit = useFit(box, groups.length);
  const [peeked, peek] = useState<HTMLElement | null>(null);
  const [tappedId, tap] = useState<string>();
  const [lastId, setLastId] = useState<string>();
  const hovering = useRef<ReturnType<typeof setTimeout>>(undefined);
  const pointer = useRef("");
  const enteredId = useRef<string>(undefined);

  const isShown = fit !== null;
  useEffect(() => {
    if (isShown && enteredId.current)
      box.current!.querySelector<HTMLElement>(`[data-group="${enteredId.current}"]`)?.focus();
    if (isShown) enteredId.current = undefined;
  }, [isShown]);

  function show(tile: HTMLElement | null, afterMs = 0): void {
    clearTimeout(hovering.current);
    if (afterMs > 0) hovering.current = setTimeout(() => peek(tile), afterMs);
    else peek(tile);
  }
  function enter(groupId: string, itemId: string): void {
    show(null);
    tap(undefined);
    enteredId.current = groupId;
    onVisit({ groupId, itemId });
  }
  const groupOf = (groupId?: string): DashboardGroup | undefined => groups.find(({ id }) => id === groupId);
  const [tapped, seen] = [groupOf(tappedId), groupOf(peeked?.dataset.group)];
  const tabStop = groupOf(lastId) ?? groups[0];
  return (
    <div ref={box} className="min-h-0 flex-1 lg:overflow-y-auto">
      {groups.length === 0 && <Empty>No group matches.</Empty>}
      {fit && (
        <div
          role="group"
          aria-label={`Groups in ${item.title}`}
          className="grid"
          style={{
            gridTemplateColumns: `repeat(${fit.columns}, minmax(0, ${fit.width}rem))`,
            gridAutoRows: `${fit.height}rem`,
            gap: `${fit.gap}rem`,
          }}
          onPointerDown={({ pointerType }) => (pointer.current = pointerType)}
          onPointerMove={({ target, pointerType }) => {
            const tile = pointerType === "touch" ? null : tileAt(target);
            if (tile) show(tile, seen ? 0 : HOVER_MS);
          }}
          onPointerLeave={() => show(null)}
          onFocus={({ target }) => {
            setLastId(tileAt(target)?.dataset.group);
            if (target.matches(":focus-visible")) show(tileAt(target));
          }}
          onBlur={() => show(null)}
          onKeyDown={(event) => moveFocus(event, fit.columns)}
          onClick={({ target, detail }) => {
            const groupId = tileAt(target)?.dataset.group;
            if (!groupId) return;
            if (detail > 0 && pointer.current === "touch") tap(groupId);
            else enter(groupId, item.id);
          }}
        >
          {groups.map((group) => (
            <GroupTile
              key={group.id}
              group={group}
              members={rounds.membersOf(group)}
              exercises={shared.exercises}
              item={item}
              size={fit.size}
              flag={flagOf(rounds.callOf(group.id))}
              isTabStop={group === tabStop}
            />
          ))}
        </div>
      )}
      {fit && seen && peeked?.isConnected && (
        <Popover.Root open onOpenChange={() => show(null)}>
          <Popover.Anchor virtualRef={{ current: peeked }} />
          <Popover.Portal>
            <Popover.Content
              role="tooltip"
              side="right"
              align="start"
              sideOffset={6}
              collisionPadding={8}
              onOpenAutoFocus={(event) => event.preventDefault()}
              onCloseAutoFocus={(event) => event.preventDefault()}
              onFocusOutside={(event) => event.preventDefault()}
              className="z-30 max-h-[calc(100dvh-1rem)] w-80 space-y-2 overflow-hidden rounded-xl border bg-surface p-3 shadow-float [:has(>&)]:pointer-events-none"
            >
              <p className="font-semibold wrap-anywhere">{seen.name}</p>
              <GroupDetail group={seen} {...shared} />
            </Popover.Content>
          </Popover.Portal>
        </Popover.Root>
      )}
      {tapped && (
        <Dialog title={tapped.name} onClose={() => tap(undefined)}>
          <div className="flex flex-wrap items-center gap-2">
            <Button look="primary" icon={LogIn} onClick={() => enter(tapped.id, item.id)}>
              Enter the group
            </Button>
            <HelpButtons group={tapped} rounds={rounds} />
          </div>
          <GroupDetail group={tapped} {...shared} onEnter={(itemId) => enter(tapped.id, itemId)} />
        </Dialog>
      )}
    </div>
  );
}
