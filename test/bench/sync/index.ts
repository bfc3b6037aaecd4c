// The sync server beside its peers. The cases at ten times the size run only for a filter with "x10" in it.
import buildServerAndTemplate from "../../support/global-setup.js";
import { printTable } from "../measure.ts";
import { measureCalls } from "./calls.ts";
import { measureClass } from "./class.ts";
import { Overload } from "./client.ts";
import { measureRoom } from "./room.ts";

const CASES = [
  { name: "room", title: "A room of 200, 10 typing", measure: () => measureRoom(1) },
  { name: "class", title: "A class of 300, 100 typing", measure: () => measureClass(1) },
  { name: "calls", title: "A small call over HTTP, median", measure: measureCalls },
  { name: "room-x10", title: "A room of 2,000, 100 typing", measure: () => measureRoom(10) },
  { name: "class-x10", title: "Ten classes of 300, 1,000 typing", measure: () => measureClass(10) },
];

const isLarge = (name: string): boolean => name.includes("x10");

export async function run(filter = ""): Promise<void> {
  if (process.platform !== "linux") return console.log("\nThe sync benchmarks read /proc, and so need Linux.");
  await buildServerAndTemplate();
  for (const { name, title, measure } of CASES) {
    if (!name.includes(filter) || isLarge(name) !== isLarge(filter)) continue;
    try {
      printTable(title, await measure());
    } catch (error) {
      if (!(error instanceof Overload && isLarge(name))) throw error;
      printTable(title, [{ work: "Saturated", ours: error.message }]);
    }
  }
}
