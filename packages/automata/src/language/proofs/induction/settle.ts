// Finds the claims that prove one another without arguing in a circle. Assume them all for shorter words, and see which
// then follow in finitely many steps. Drop the rest from the assumption, and repeat until none is dropped. Those that
// remain hold by induction on the length of the word, and for one length on the order in which they followed: a cycle of
// claims always passes a premise about shorter words. A round is linear, and there are at most as many as claims.
import type { Budget } from "../../../budget.ts";
import type { Claim } from "./claims.ts";

function following(assumed: Set<Claim>, budget: Budget): Set<Claim> {
  const follows = new Set<Claim>();
  const waiting = new Map<Claim, { conclusion: Claim; missing: number }[]>();
  for (const conclusion of assumed) {
    for (const way of conclusion.ways ?? []) {
      budget.spend(1);
      if (!way.every(({ claim }) => claim.isProved || assumed.has(claim))) continue;
      const needed = way.filter(({ claim, isShorter }) => !claim.isProved && !isShorter);
      const step = { conclusion, missing: needed.length };
      if (needed.length === 0) follows.add(conclusion);
      for (const { claim } of needed) {
        if (!waiting.has(claim)) waiting.set(claim, []);
        waiting.get(claim)!.push(step);
      }
    }
  }
  for (const claim of follows) {
    for (const step of waiting.get(claim) ?? []) if (--step.missing === 0) follows.add(step.conclusion);
  }
  return follows;
}

/** Marks those of the claims that are proved. */
export function settle(claims: Claim[], budget: Budget): void {
  let assumed = new Set(claims);
  for (let before = Infinity; assumed.size < before;) {
    before = assumed.size;
    assumed = following(assumed, budget);
  }
  for (const claim of assumed) claim.isProved = true;
}
