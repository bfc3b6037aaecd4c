// Loaded into the built server, so that what it does once a minute, such as a checkpoint, it does once a second.
const { setInterval } = globalThis;

Reflect.set(globalThis, "setInterval", (work, ms) => setInterval(work, ms === 60_000 ? 1_000 : ms));
