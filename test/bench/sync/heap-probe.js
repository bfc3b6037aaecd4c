// Loaded into a server under measurement. On SIGUSR2 it prints how much of the heap is alive.
process.on("SIGUSR2", () => {
  globalThis.gc?.();
  console.log(`Live heap: ${process.memoryUsage().heapUsed}`);
});
