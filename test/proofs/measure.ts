// Prints how many right answers to the library's exercises are proved, by which methods, and which are not.
import { compareLanguages } from "../../packages/automata/src/language/index.ts";
import { PAIRS } from "./pairs.ts";

const results = PAIRS.map(({ name, isHeldOut, answer, reference }) => {
  const began = performance.now();
  return { name, isHeldOut, comparison: compareLanguages(answer, reference), time: performance.now() - began };
});

const byMethod = new Map<string, number>();
for (const { name, comparison } of results) {
  if (comparison.verdict === "equal") {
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

function share(some: typeof results): string {
  const proved = some.filter(({ comparison }) => comparison.verdict === "equal").length;
  return `${proved} of ${some.length} (${Math.floor((100 * proved) / some.length)}%)`;
}
console.log(
  `Proved ${share(results)}, and of the held-out answers ${share(results.filter(({ isHeldOut }) => isHeldOut))}.`,
);
for (const [method, count] of byMethod) console.log(`  ${method}: ${count}`);
console.log(`Median ${Math.round(median.time)} ms; slowest ${Math.round(slowest.time)} ms (${slowest.name}).`);
