// What a server and its child processes use, as Linux counts it.
import { readFile } from "node:fs/promises";

const MS_IN_TICK = 10;

const read = (pid: number, file: string): Promise<string> => readFile(`/proc/${pid}/${file}`, "utf8");

async function sumOverFamily(pid: number, amountOf: (pid: number) => Promise<number>): Promise<number> {
  const children = (await read(pid, `task/${pid}/children`)).split(" ").filter(Boolean).map(Number);
  const amounts = await Promise.all([pid, ...children].map(amountOf));
  return amounts.reduce((sum, amount) => sum + amount);
}

/** User and system time of all threads. */
export const cpuMs = (server: number): Promise<number> =>
  sumOverFamily(server, async (pid) => {
    const [user, system] = (await read(pid, "stat")).split(") ")[1]!.split(" ").slice(11, 13).map(Number);
    return (user! + system!) * MS_IN_TICK;
  });

/** RSS counts the pages that processes share, Node's own code among them, in each. PSS divides them. */
export const memoryMb = (server: number, kind: "Rss" | "Pss"): Promise<number> =>
  sumOverFamily(server, async (pid) => {
    const [, kilobytes] = new RegExp(`^${kind}: +(\\d+)`, "m").exec(await read(pid, "smaps_rollup"))!;
    return Number(kilobytes) / 1024;
  });
