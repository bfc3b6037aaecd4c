// Prints how many right answers to the library's exercises are proved, by which methods, and which are not.
import { compareLanguages } from "../../packages/automata/src/language/index.ts";
import { PAIRS } from "./pairs.ts";

const results = PAIRS.map(({ name, answer, reference }) => {
  const began = performance.now();
  return { name, comparison: compareLanguages(answer, reference), time: performance.now() - began };
});

const byMethod = new Map<string, number>();
let proved = 0;
for (const { name, comparison } of results) {
  if (comparison.verdict === "equal") {
    proved++;
    byMethod.set(comparison.method, (byMethod.get(comparison.method) ?? 0) + 1);
  } else if (comparison.verdict === "agree-so-far") {
    console.log(`Not proved: ${name}. It agrees up to length ${comparison.checkedUpTo}.`);
  } else {
    console.log(`Wrong: ${name}. It differs on "${comparison.witness.join("")}".`);
    process.exitCode = 1;
  }
}

const byTime = results.toSorted((a, b) => a.time - b.time);
const [median, slowest] = [byTime[byTime.length >> 1]!, byTime.at(-1)!];
console.log(`Proved ${proved} of ${results.length} (${Math.floor((100 * proved) / results.length)}%).`);
for (const [method, count] of byMethod) console.log(`  ${method}: ${count}`);
console.log(`Median ${Math.round(median.time)} ms; slowest ${Math.round(slowest.time)} ms (${slowest.name}).`);
