// One name has many spellings: S0, S_0, S_{0} and S₀; A', A’ and A′.

const PLAIN = "0123456789aehijklmnoprstuvx";
export const LOWERED = "₀₁₂₃₄₅₆₇₈₉ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ";
const LOWERED_RUN = new RegExp(`[${LOWERED}]+`, "g");

/** The plain character of a subscript character, such as 0 for ₀. */
const raised = (character: string): string | undefined => PLAIN[LOWERED.indexOf(character)];

/** `text` in subscript characters, if Unicode has them all. */
export function lowered(text: string): string | undefined {
  const characters = [...text].map((character) => LOWERED[PLAIN.indexOf(character)]);
  return characters.includes(undefined) ? undefined : characters.join("");
}

/** Equal for all spellings of one name. `Ua` is not `U_a`, because it reads as U followed by a. */
export const nameKey = (name: string): string =>
  name
    .replace(LOWERED_RUN, (run) => `_${[...run].map(raised).join("")}`)
    .replace(/[’‘′´ʹʼ]/g, "'")
    .replace(/″/g, "''")
    .replace(/‴/g, "'''")
    .normalize("NFKC")
    .replace(/_\{([^{}]+)\}/g, "_$1")
    .replace(/(?<=.)_(?=\d)/g, "")
    .replace(/^([^'\d_]+)('+)([\d_][^']*)$/, "$1$3$2");

/** A name as a book would set it: S0 as S₀, A' as A′. For showing only, since two names may be shown alike. */
export function displayName(name: string): string {
  const parts = /^(\p{L}\p{M}*)(\d+|_[^']+)?('*)$/u.exec(nameKey(name));
  if (!parts) return name;
  const [, letter, subscript = "", primes = ""] = parts;
  return letter + (lowered(subscript.replace(/^_/, "")) ?? subscript) + "′".repeat(primes.length);
}

/** The names that have a second spelling among `names`, and so can only be written exactly. */
export function sharingKeys(names: readonly string[], keyOf: (name: string) => string = nameKey): string[] {
  const counts = new Map<string, number>();
  for (const key of names.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return names.filter((name) => counts.get(keyOf(name))! > 1);
}
