// Carries a change between two printings of a machine over to someone's own spelling of the first, line by line.
import type { Pda } from "@stackroom/automata";

export type TextChange = { from: number; to?: number; insert?: string };

/** Equal for the usual ways to type one line. */
const keyOf = (line: string): string =>
  line
    .replaceAll("->", "→")
    .replace(/\beps(?:ilon)?\b|λ/g, "ε")
    .replace(/\s/g, "");

/** Removes from `text` the lines that `after` has lost, and adds those that it has gained, each after its neighbour. */
export function patchOf(text: string, before: string, after: string): TextChange[] {
  const [old, wanted] = [before, after].map((printed) => new Set(printed.split("\n").map(keyOf)));
  const changes: TextChange[] = [];
  const ends = new Map<string, number>();
  let from = 0;
  for (const line of text.split("\n")) {
    const [key, to] = [keyOf(line), from + line.length];
    if (key && old!.has(key) && !wanted!.has(key)) {
      changes.push(from > 0 ? { from: from - 1, to } : { from, to });
    } else ends.set(key, to);
    from = to + 1;
  }
  let at = 0;
  for (const line of after.split("\n")) {
    const key = keyOf(line);
    if (old!.has(key)) at = ends.get(key) ?? at;
    else changes.push({ from: at, insert: at > 0 || changes[0]?.from === 0 ? `\n${line}` : `${line}\n` });
  }
  return changes;
}

/** Equal for two machines that differ only in the order of their parts. */
export function contentOf(pda: Pda | null): string {
  if (!pda) return "";
  const { states, start, accepting, initialStack, acceptBy, transitions } = pda;
  const moves = transitions.map(({ from, to, read, pop, push, peek }) =>
    JSON.stringify([from, to, read, pop, push, peek]),
  );
  return JSON.stringify([states.toSorted(), start, accepting.toSorted(), initialStack, acceptBy, moves.sort()]);
}
