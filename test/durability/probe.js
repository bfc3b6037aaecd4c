// Loaded into the built server, to put a SIGKILL inside work that is too brief to hit from outside. It changes nothing
// that the server does. It counts steps (messages to PostgreSQL, writes and syncs) in three phases, and kills the
// process before the step that the file at KILL_PLAN names.
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import process from "node:process";
import { BroadcastChannel, isMainThread, parentPort } from "node:worker_threads";

const { writeSync } = fs;
const say = (text) => writeSync(2, `probe: ${text}\n`);

let phase = "";
let steps = 0;
let fatalStep = -1;

function enter(next = "") {
  if (phase) say(`${phase} took ${steps} steps`);
  const file = process.env.KILL_PLAN ?? "";
  const plan = next && fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, "utf8")) : {};
  [phase, steps, fatalStep] = [next, 0, plan.phase === next ? plan.step : -1];
}

function before(owner, name, listener) {
  const original = Reflect.get(owner, name);
  Reflect.set(owner, name, function (...args) {
    listener(...args);
    return original.apply(this, args);
  });
}

const step = (what) => () => {
  if (!phase || steps++ !== fatalStep) return;
  say(`killed in ${phase}, before ${what}`);
  process.kill(process.pid, "SIGKILL");
};

// The database has a thread of its own, which cannot see the server say that it is ready.
const readiness = new BroadcastChannel("ready");
readiness.unref();

if (isMainThread) {
  before(process.stdout, "write", (text) => String(text).includes("Stackroom is ready") && readiness.postMessage(""));
} else if (process.argv[1]?.endsWith("database.js")) {
  readiness.addEventListener("message", () => enter());
  const { PGlite } = await import("@electric-sql/pglite");
  before(PGlite.prototype, "execProtocolRawSync", step("a message"));
  before(fs, "writeSync", step("a write"));
  before(fs, "fsyncSync", step("a sync"));
  before(fs, "renameSync", (from) => String(from).endsWith("postgres.new") && enter("migration"));
  syncBuiltinESMExports();

  // A compaction can do harm from its delete to the end of its commit. Both are seen in what the server asks of the thread.
  let [compaction, ending] = [];
  const { on } = parentPort;
  parentPort.on = (event, listener) =>
    on.call(parentPort, event, (request) => {
      if (request.text?.startsWith('delete from "workspace_updates"') && request.transaction) {
        compaction = request.transaction;
        enter("compaction");
      } else if (compaction && request.transaction === compaction && request.type !== "query") ending = request.id;
      listener(request);
    });
  before(parentPort, "postMessage", ({ id }) => id && id === ending && enter());

  // A database that is there already skips only the rename, and the sync that is the first step after it.
  const isMade = fs.existsSync(`${process.env.DATA_DIR}/postgres`);
  enter(isMade ? "migration" : "initialization");
  if (isMade) step("a sync")();
}
