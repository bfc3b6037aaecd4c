// The grammars and machines that the page is measured on.
import type { Sheet } from "@stackroom/document";

export type SheetText = { kind: Sheet["kind"]; text: string };

/** One rule a line, four to a variable. Every variable is reachable and derives a word. */
export function grammarOf(rules: number): SheetText {
  const count = rules / 4;
  const lines = Array.from({ length: count }, (_, i) => {
    const [next, far] = [`A${(i + 1) % count}`, `A${(7 * i + 3) % count}`];
    return [`a ${next} b`, `b ${far} ${next}`, `c ${far} c`, "d"].map((body) => `A${i} -> ${body}`);
  });
  return { kind: "grammar", text: lines.flat().join("\n") };
}

/** Five transitions for every two states: each leads on to the next and to the tenth next, and every other has a loop. */
export function machineOf(states: number): SheetText {
  const lines = Array.from({ length: states }, (_, i) => [
    `q${i} -> q${(i + 1) % states}: a, ε -> X`,
    `q${i} -> q${(i + 10) % states}: b, X -> ε`,
    ...(i % 2 === 0 ? [`q${i} -> q${i}: c, X -> Y`] : []),
  ]);
  return { kind: "pda", text: ["start: q0", `accept: q${states - 1}`, ...lines.flat()].join("\n") };
}

/** Returns the address at which anyone can edit it. */
export async function createWorkspace(server: string, sheet: SheetText): Promise<string> {
  const response = await fetch(`${server}/api/trpc/workspace.create`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({ title: "Benchmark", sheets: [sheet] }),
  });
  const { result, error } = await response.json();
  if (error) throw new Error(`No workspace was made: ${error.message}`);
  return result.data.editUrl;
}
