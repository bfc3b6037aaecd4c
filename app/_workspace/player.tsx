import { movePlayer, readPlayer, type Player, type PlayerKind } from "@stackroom/document";
import { User, Users } from "lucide-react";
import type { ReactNode } from "react";
import { storesOf, useStore, type Store } from "../_client/store.ts";
import { Button } from "../_ui/button.tsx";
import { useDocument, useWorkspace } from "./context.ts";
import { goOwnWay } from "./followed.ts";
import { showTool } from "./front-tool.ts";
import { useIdentity } from "./presence.ts";
import { placeForWord } from "./run-place.ts";
import { useOwnSight } from "./sight.ts";

export type Place<Kind extends PlayerKind> = Omit<Player<Kind>, "by">;

export type PlayerHandle<Kind extends PlayerKind> = {
  sheetId: string;
  /** Where this person's player stands: with the group's, unless they have stepped aside. */
  place: Place<Kind> | null;
  shared: Player<Kind> | null;
  move: (place: Place<Kind> | null) => void;
  alone: boolean;
  setAlone: (alone: boolean) => void;
};

type Aside = { place: Place<PlayerKind> | null } | null;

/** Where this person stands in each player from which they have stepped aside. */
const asides = storesOf<Aside>(null);
const taken = new Set<Store<Aside>>();

function stepAside(aside: Store<Aside>, place: Place<PlayerKind> | null): void {
  goOwnWay();
  taken.add(aside);
  aside.set({ place });
}

export function rejoinPlayers(): void {
  for (const aside of taken) aside.set(null);
  taken.clear();
}

/** A viewer cannot move a shared player, so a viewer's move steps aside. */
function useMove(): <Kind extends PlayerKind>(sheetId: string, kind: Kind, place: Place<Kind> | null) => void {
  const { doc, canEdit } = useWorkspace();
  const { name } = useIdentity();
  return (sheetId, kind, place) => {
    const aside = asides(`${doc.guid}/${sheetId}/${kind}`);
    if (aside.get() || !canEdit) stepAside(aside, place as Place<PlayerKind> | null);
    else movePlayer(doc, sheetId, kind, place && ({ ...place, by: name } as Player<typeof kind>));
  };
}

/** A sheet's shared player. */
export function usePlayer<Kind extends PlayerKind>(sheetId: string, kind: Kind): PlayerHandle<Kind> {
  const { doc } = useWorkspace();
  const shared = useDocument(readPlayer<Kind>, sheetId, kind);
  const aside = asides(`${doc.guid}/${sheetId}/${kind}`);
  const [own, move] = [useStore(aside), useMove()];
  return {
    sheetId,
    place: own ? (own.place as Place<Kind> | null) : shared,
    shared,
    alone: own !== null,
    setAlone: (alone) => (alone ? stepAside(aside, shared) : aside.set(null)),
    move: (place) => move(sheetId, kind, place),
  };
}

/** Returns a function that puts a word's text into a sheet's run tool, which then comes to the front there. */
export function useRunWord(): (sheetId: string, input: string) => void {
  const [{ doc }, move] = [useWorkspace(), useMove()];
  return (sheetId, input) => {
    const own = asides(`${doc.guid}/${sheetId}/run`).get();
    const from = own ? (own.place as Place<"run"> | null) : readPlayer(doc, sheetId, "run");
    move(sheetId, "run", placeForWord(from, input));
    showTool(sheetId, "run");
  };
}

/** Says whether a player is the group's and who moved it, with the way to step aside and to rejoin. */
export function Together<Kind extends PlayerKind>({ player }: { player: PlayerHandle<Kind> }): ReactNode {
  const { name } = useIdentity();
  const { alone, shared, setAlone } = player;
  useOwnSight("alone", alone);
  if (!alone && !shared) return null;
  const Icon = alone ? User : Users;
  const mover = shared?.by && ` Last moved by ${shared.by === name ? "you" : shared.by}.`;
  return (
    <div className="flex items-center gap-2 text-[0.8125rem] text-muted">
      <Icon className="size-3.5 shrink-0" aria-hidden />
      <span className="min-w-0 flex-1">{alone ? "Only you see this." : `Everyone sees this.${mover}`}</span>
      <Button look="quiet" onClick={() => setAlone(!alone)} className="-my-1 h-8! text-accent">
        {alone ? "Rejoin the group" : "Explore alone"}
      </Button>
    </div>
  );
}
