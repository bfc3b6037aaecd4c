// Finds names in tokens, whatever their spelling. A look-up tries at most MAX_NAME_LENGTH tokens.
import { nameKey } from "./names.ts";
import { isSuffix, MAX_NAME_LENGTH, spellingOf, type Token } from "./tokens.ts";

type Node = { next: Map<string, Node>; name?: string };

/** A token's share of its name's key. A′₁ is A₁′, so a subscript changes places with a prime before it. */
function keyAt(tokens: readonly Token[], at: number): string {
  const isTurned = (first: number): boolean =>
    tokens[first]?.kind === "prime" && tokens[first + 1]?.kind === "subscript";
  const token = tokens[isTurned(at) ? at + 1 : isTurned(at - 1) ? at - 1 : at]!;
  return isSuffix(token) ? nameKey(`x${token.text}`).slice(1) : token.text;
}

/** A₁ and A_{1} end there, while A_1 may go on to A_10 and q_s to q_start. */
const isClosed = ({ kind, text }: Token): boolean => kind === "subscript" && !/^_[^{]/.test(text);

/** The names met so far. Each keeps the spelling in which it was first met. */
export class NameTable {
  readonly #root: Node = { next: new Map() };
  readonly #names = new Set<string>();

  constructor(names: Iterable<string> = []) {
    for (const name of names) this.addExact(name);
  }

  has(name: string): boolean {
    return this.#names.has(name);
  }

  #nodeFor(key: string): Node {
    let node = this.#root;
    for (const character of key) {
      if (!node.next.has(character)) node.next.set(character, { next: new Map() });
      node = node.next.get(character)!;
    }
    return node;
  }

  /** Adds a name that is never merged with another, though bare text may refer to it. */
  addExact(name: string): string {
    if (!this.has(name) && name.length <= MAX_NAME_LENGTH) this.#nodeFor(nameKey(name)).name ??= name;
    this.#names.add(name);
    return name;
  }

  /** The name that these tokens spell, which is added if it is new. */
  add(tokens: readonly Token[]): string {
    const spelling = spellingOf(tokens);
    if (this.has(spelling) || tokens.length > MAX_NAME_LENGTH) return spelling;
    const name = (this.#nodeFor(tokens.map((_, at) => keyAt(tokens, at)).join("")).name ??= spelling);
    this.#names.add(name);
    return name;
  }

  /** The longest name that starts at `at`. It never parts a letter from its subscript or prime. */
  longestAt(tokens: readonly Token[], at: number): { name: string; length: number } | undefined {
    let node: Node | undefined = this.#root;
    let length = 0;
    let name: string | undefined;
    for (let end = at; node && end < tokens.length && end - at < MAX_NAME_LENGTH; end++) {
      const token = tokens[end]!;
      if (token.kind !== "character" && !isSuffix(token)) break;
      if (end > at && (token.gap > 0 || (isClosed(tokens[end - 1]!) && /^\d/.test(token.text)))) break;
      for (const character of keyAt(tokens, end)) node = node?.next.get(character);
      if (node?.name !== undefined && !isSuffix(tokens[end + 1])) [name, length] = [node.name, end + 1 - at];
    }
    if (name === undefined) return undefined;
    const spelling = spellingOf(tokens.slice(at, at + length));
    return { name: this.has(spelling) ? spelling : name, length };
  }
}

/** How many tokens the character at `at` takes with its subscripts and primes. With `digits`, Z0 counts as Z₀. */
export function unitLength(tokens: readonly Token[], at: number, digits = false): number {
  let takesDigits = digits && tokens[at]!.kind === "character" && /^\p{L}/u.test(tokens[at]!.text);
  let end = at + 1;
  for (let token = tokens[end]; token?.gap === 0; token = tokens[++end]) {
    if (isSuffix(token)) takesDigits = digits && /^_\d/.test(token.text);
    else if (!takesDigits || token.kind !== "character" || !/^\d$/.test(token.text)) break;
  }
  return end - at;
}
