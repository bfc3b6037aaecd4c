// Loaded into the built server. It ends the database's thread when the file at THREAD_FAULT appears, in the way that it names.
// While THREAD_FAULT.lasting is there, no new thread starts.
import { existsSync, readFileSync, rmSync } from "node:fs";
import process from "node:process";
import { setInterval } from "node:timers";
import { isMainThread } from "node:worker_threads";

const file = process.env.THREAD_FAULT ?? "";

if (!isMainThread && process.argv[1]?.endsWith("database.js")) {
  if (existsSync(`${file}.lasting`)) throw new Error("The database's thread does not start.");
  setInterval(() => {
    const fault = existsSync(file) && readFileSync(file, "utf8");
    if (!fault) return;
    rmSync(file);
    if (fault === "exit") process.exit(3);
    throw new Error("A fault in the database's thread.");
  }, 10);
}
