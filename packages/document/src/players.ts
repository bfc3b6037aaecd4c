// Where a sheet's shared players stand. A player is one value, replaced whole: when two people move it at once,
// one of them wins, and nobody gets one's word with the other's step.
import type * as Y from "yjs";
import { z } from "zod";
import { playersOf } from "./shape.ts";

const step = z.int().nonnegative().catch(0);
const by = z.string().catch("");

const PLAYERS = {
  run: z.object({ input: z.string(), step, by }),
  conversion: z.object({ to: z.string(), recipe: z.string().optional(), step, by }),
};

export type PlayerKind = keyof typeof PLAYERS;

/** A player's place; `by` names who moved it last. */
export type Player<Kind extends PlayerKind> = z.infer<(typeof PLAYERS)[Kind]>;

export function readPlayer<Kind extends PlayerKind>(doc: Y.Doc, sheetId: string, kind: Kind): Player<Kind> | null {
  return (PLAYERS[kind].safeParse(playersOf(doc).get(`${sheetId}/${kind}`)).data as Player<Kind> | undefined) ?? null;
}

/** Moves a player for everyone; `null` closes it. */
export function movePlayer<Kind extends PlayerKind>(
  doc: Y.Doc,
  sheetId: string,
  kind: Kind,
  player: Player<Kind> | null,
): void {
  if (player) playersOf(doc).set(`${sheetId}/${kind}`, player);
  else playersOf(doc).delete(`${sheetId}/${kind}`);
}
