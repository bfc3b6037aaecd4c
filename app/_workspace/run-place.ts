import type { Place } from "./player.tsx";

const MAX_SET_ASIDE = 10;

const keyOf = (word: string): string => word.replace(/[\sε]/g, "");

/**
 * The run player at the start of a word. What people chose by hand for the word that it leaves is set aside, and comes
 * back with that word.
 */
export function placeForWord(from: Place<"run"> | null, input: string): Place<"run"> {
  const isChosen = !!(from?.choices?.length || from?.path?.length);
  const current = from && isChosen ? [{ input: from.input, choices: from.choices, path: from.path }] : [];
  const chosen = [...current, ...(from?.setAside ?? [])];
  const own = chosen.find((each) => keyOf(each.input) === keyOf(input));
  const setAside = chosen.filter((each) => each !== own).slice(0, MAX_SET_ASIDE);
  return { ...own, input, step: 0, ...(setAside.length > 0 && { setAside }) };
}
