import type { Grammar, Word } from "@stackroom/automata";
import type { Place } from "../../_workspace/player.tsx";

/** What each view of a word is given. `change` moves the player, and keeps whatever it does not name. */
export type ViewProps = {
  grammar: Grammar;
  word: Word;
  place: Place<"run">;
  change: (changes: Partial<Place<"run">>) => void;
};
