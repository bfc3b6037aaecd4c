// A PgBouncer of a test's own before a PostgreSQL server, with session pooling and otherwise its default settings.
import { spawn } from "node:child_process";
import { chownSync, existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { freePort } from "./free-port.ts";
import { owner } from "./postgres.ts";
import { removeFolder, scratchFolder } from "./scratch.ts";

/** Debian keeps it off an ordinary user's path. */
const PROGRAM = existsSync("/usr/sbin/pgbouncer") ? "/usr/sbin/pgbouncer" : "pgbouncer";

export async function startPgBouncer(databaseUrl: string) {
  const [cwd, port, url] = [scratchFolder(), await freePort(), new URL(databaseUrl)];
  const settings = `[databases]
* = host=${url.hostname} port=${url.port}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${port}
unix_socket_dir =
pool_mode = session
auth_type = scram-sha-256
auth_file = users.txt
`;
  writeFileSync(join(cwd, "pgbouncer.ini"), settings);
  writeFileSync(join(cwd, "users.txt"), `"${url.username}" "${url.password}"\n`);
  const user = owner();
  if (user) chownSync(cwd, user.uid, user.gid);
  const child = spawn(PROGRAM, ["pgbouncer.ini"], { cwd, ...user, stdio: ["ignore", "ignore", "pipe"] });
  function dispose(): void {
    process.off("exit", dispose);
    child.kill("SIGKILL");
    removeFolder(cwd);
  }
  process.once("exit", dispose);
  await new Promise<void>((resolve, reject) => {
    let output = "";
    child.stderr.on("data", (text) => (output += text).includes("process up") && resolve());
    child.on("error", reject).on("close", () => reject(new Error(`PgBouncer exited: ${output}`)));
  });
  url.port = String(port);
  return { url: url.href, dispose };
}
