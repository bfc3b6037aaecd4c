import { TIMING } from "../../limits.ts";
import { createLog, type Log } from "../../runtime/log.ts";
import { WORKER_FILE } from "../../runtime/paths.ts";
import { serve as startServer, type RunningServer } from "../../server.ts";
import { EXIT } from "../exit.ts";
import { configOf, type SettingFlags } from "../settings.ts";
import type { Result } from "../terminal.ts";

function stopOnSignals(server: RunningServer, log: Log): void {
  let isStopping = false;
  const fail = (error: unknown): never => {
    log.error({ error }, "The server did not stop cleanly");
    process.exit(EXIT.failed);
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

export async function serve(flags: SettingFlags): Promise<Result> {
  const config = configOf(flags);
  const log = createLog(config.LOG_LEVEL);
  const server = await startServer(config, WORKER_FILE, log);
  stopOnSignals(server, log);
  // To exit would drop everyone's connections, and the edits that wait for the database, over one request's fault.
  process.on("unhandledRejection", (error) => log.error({ error }, "A promise failed unheeded"));
  const { origin, lanOrigin } = server;
  const dataDir = config.DATABASE_URL ? null : config.DATA_DIR;
  return {
    json: { origin, lanOrigin, dataDir },
    lines: () => [
      "",
      "Stackroom is ready.",
      `  Open ${origin}`,
      ...(lanOrigin ? [`  Classmates on your network: ${lanOrigin}`] : []),
      `  Data is kept in ${dataDir ?? "the database at DATABASE_URL"}`,
      "",
    ],
  };
}
