const IRREGULAR: Record<string, string> = { have: "has", do: "does", go: "goes", miss: "misses", reach: "reaches" };

/** A verdict words its mistake to follow "7 groups". After "1 group", the verb has to agree. */
export function mistakeText(mistake: string, groups: number): string {
  if (groups !== 1) return mistake;
  return mistake.replace(
    /^(wrongly )?([a-z]+)/,
    (_, adverb = "", verb: string) => `${adverb}${IRREGULAR[verb] ?? `${verb}s`}`,
  );
}
