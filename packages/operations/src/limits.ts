/** How large an operation's input may be. The engine bounds the work, and the server has limits of its own. */
export const INPUT_LIMITS = {
  textCharacters: 2_000_000,
  nameCharacters: 1_000,
  /** In a word, a rule's body, a label or an initial stack. */
  symbols: 1_000_000,
  words: 100_000,
  /** Rules, states or transitions. */
  parts: 200_000,
} as const;
