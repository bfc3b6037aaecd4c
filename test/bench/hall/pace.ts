// When things are done, and how long they take.
import { setTimeout as sleep } from "node:timers/promises";

export async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Starts the works evenly within `ms`, whether or not earlier ones are done. Gives how long each took. */
export const spreadOver = (ms: number, works: (() => Promise<unknown>)[]): Promise<number[]> =>
  Promise.all(works.map((work, i) => sleep((i * ms) / works.length).then(() => timed(work))));

/** Does `probe` again and again, `restMs` apart, until `work` is done. Gives what each time gave. */
export async function during<Result>(
  work: Promise<unknown>,
  restMs: number,
  probe: () => Promise<Result>,
): Promise<Result[]> {
  let isDone = false;
  const probing = async (): Promise<Result[]> => {
    const results: Result[] = [];
    do {
      results.push(await probe());
      await sleep(restMs);
    } while (!isDone);
    return results;
  };
  return (await Promise.all([probing(), work.finally(() => (isDone = true))]))[0];
}

export const percentile = (values: number[], share: number): number =>
  values.toSorted((a, b) => a - b)[Math.floor(share * values.length)] ?? Infinity;
