const MAX_LISTED = 8;

/** A character's number in Unicode, such as 03B5. */
export const hexOf = (character: string): string =>
  character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");

/** Tells whoever asked for a file which characters stand in it as their numbers. `who` lacks them. */
export function remarksOnMissing(who: string, hexes: Iterable<string>): string[] {
  const codes = [...new Set(hexes)].map((hex) => `U+${hex}`);
  if (codes.length === 0) return [];
  const more = codes.length > MAX_LISTED ? ` and ${codes.length - MAX_LISTED} more` : "";
  const listed = codes.slice(0, MAX_LISTED).join(", ") + more;
  return [`${who} cannot show ${listed}. Each such character is written as its Unicode number in a box.`];
}
