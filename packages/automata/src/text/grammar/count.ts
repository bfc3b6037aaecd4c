const QUOTATION_COMMENT_OR_OPENER = /"[^"\n]{1,40}"|'[^'\n]{1,40}'|(?:\/\/|^[ \t]*[#%]).*|(->|→|::=|\|)/gm;

/**
 * How many rules a text opens with the usual arrows and bars. It takes milliseconds where reading takes seconds, so a
 * text with far too many can be refused unread.
 */
export function countRuleOpeners(text: string): number {
  let count = 0;
  for (const [, opener] of text.matchAll(QUOTATION_COMMENT_OR_OPENER)) if (opener) count++;
  return count;
}
