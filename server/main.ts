// The server's entry point: reads the settings, serves, and stops cleanly on a signal. With the arguments
// `reset-link EMAIL`, it prints a link for choosing a new password instead.
import { makeResetLink } from "./accounts/reset-links.ts";
import { readConfig, type Config } from "./config.ts";
import { TIMING } from "./limits.ts";
import { createLog, type Log } from "./runtime/log.ts";
import { StartError } from "./runtime/start-error.ts";
import { serve, type RunningServer } from "./server.ts";

function stopOnSignals(server: RunningServer, log: Log): void {
  let isStopping = false;
  const fail = (error: unknown): never => {
    log.error({ error }, "The server did not stop cleanly");
    process.exit(1);
  };
  // Ctrl-C under npm arrives twice, so a second signal must not cut the first one's work short.
  const stop = (): void => {
    if (isStopping) return;
    isStopping = true;
    setTimeout(() => fail("The database did not take the last edits in time."), TIMING.shutdownMs);
    server.stop().then(() => process.exit(0), fail);
  };
  for (const signal of ["SIGTERM", "SIGINT", "SIGHUP"]) process.on(signal, stop);
}

async function start(config: Config): Promise<void> {
  const log = createLog(config.LOG_LEVEL);
  for (const name of ["DATABASE_URL", "REDIS_URL"]) {
    if (process.env[name]) log.warn(`${name} is ignored: this release keeps its data in DATA_DIR, on one machine`);
  }
  const server = await serve(config, new URL("worker.js", import.meta.url), log);
  stopOnSignals(server, log);
  const lan = server.lanOrigin ? `  Classmates on your network: ${server.lanOrigin}\n` : "";
  console.log(`\nStackroom is ready.\n  Open ${server.origin}\n${lan}`);
}

try {
  const [config, [command, address]] = [readConfig(process.env), process.argv.slice(2)];
  if (command === "reset-link") console.log(await makeResetLink(config, address ?? "", createLog("warn")));
  else await start(config);
} catch (error) {
  console.error(error instanceof StartError ? error.message : error);
  process.exit(1);
}
