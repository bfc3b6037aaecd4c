import { movePlayer, readPlayer, type Player, type PlayerKind } from "@stackroom/document";
import { User, Users } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Button } from "../_ui/button.tsx";
import { useDocument, useWorkspace } from "./context.ts";
import { useIdentity } from "./presence.ts";

export type Place<Kind extends PlayerKind> = Omit<Player<Kind>, "by">;

export type PlayerHandle<Kind extends PlayerKind> = {
  /** Where this person's player stands: with the group's, unless they have stepped aside. */
  place: Place<Kind> | null;
  shared: Player<Kind> | null;
  move: (place: Place<Kind> | null) => void;
  alone: boolean;
  setAlone: (alone: boolean) => void;
};

/** A sheet's shared player. A viewer cannot move it, so a viewer's move steps aside. */
export function usePlayer<Kind extends PlayerKind>(sheetId: string, kind: Kind): PlayerHandle<Kind> {
  const { doc, canEdit } = useWorkspace();
  const { name } = useIdentity();
  const shared = useDocument(readPlayer<Kind>, sheetId, kind);
  const [own, setOwn] = useState<{ place: Place<Kind> | null } | null>(null);
  return {
    place: own ? own.place : shared,
    shared,
    alone: own !== null,
    setAlone: (alone) => setOwn(alone ? { place: shared } : null),
    move(place) {
      if (own || !canEdit) setOwn({ place });
      else movePlayer(doc, sheetId, kind, place && ({ ...place, by: name } as Player<Kind>));
    },
  };
}

/** Says whether a player is the group's and who moved it, with the way to step aside and to rejoin. */
export function Together<Kind extends PlayerKind>({ player }: { player: PlayerHandle<Kind> }): ReactNode {
  const { name } = useIdentity();
  const { alone, shared, setAlone } = player;
  if (!alone && !shared) return null;
  const Icon = alone ? User : Users;
  const mover = shared?.by && ` Last moved by ${shared.by === name ? "you" : shared.by}.`;
  return (
    <div className="flex items-center gap-2 text-[13px] text-muted">
      <Icon className="size-3.5 shrink-0" aria-hidden />
      <span className="min-w-0 flex-1">{alone ? "Only you see this." : `Everyone sees this.${mover}`}</span>
      <Button look="quiet" onClick={() => setAlone(!alone)} className="-my-1 h-8! text-accent">
        {alone ? "Rejoin the group" : "Explore alone"}
      </Button>
    </div>
  );
}
