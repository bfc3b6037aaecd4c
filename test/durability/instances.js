// Loaded into the built server. Once a second it collects garbage, and prints how many of PostgreSQL's instances live.
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

setFlagsFromString("--expose-gc");
const collect = runInNewContext("gc");
const memories = [];

WebAssembly.Memory = new Proxy(WebAssembly.Memory, {
  construct(Memory, args) {
    const memory = new Memory(...args);
    memories.push(new WeakRef(memory));
    return memory;
  },
});

setInterval(() => {
  if (memories.length === 0) return;
  collect();
  console.log(`Live instances: ${memories.filter((memory) => memory.deref()).length}`);
}, 1_000).unref();
