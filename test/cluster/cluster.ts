// Two real servers on one PostgreSQL and one Redis, and pages that type in them.
import { expect, onTestFinished } from "vitest";
import { WebSocket } from "ws";
import * as Y from "yjs";
import { Connection } from "../../app/_client/connection.ts";
import { replay } from "../../server/sync/integrate.ts";
import { query, startPostgres } from "../support/postgres.ts";
import { startRedis } from "../support/redis.ts";
import { startServer, type ServerProcess } from "../support/server-process.ts";
import { firstText } from "../support/sync-client.ts";

export type Cluster = Awaited<ReturnType<typeof startCluster>>;
export type Page = Awaited<ReturnType<typeof openPage>>;

export async function startCluster() {
  const [postgres, redis] = await Promise.all([startPostgres(), startRedis()]);
  const env = { PAGES: "off", WORKERS: "1", DATABASE_URL: await postgres.newDatabase(), REDIS_URL: redis.url };
  // At once and on an empty database, so that both migrate it and both make its secrets.
  const servers: [ServerProcess, ServerProcess] = await Promise.all([startServer({ env }), startServer({ env })]);
  return {
    postgres,
    redis,
    servers,
    env,
    urls: [servers[0].url, servers[1].url] as const,
    async restart(index: 0 | 1): Promise<void> {
      const { port, dataDir } = servers[index];
      servers[index] = await startServer({ port, dataDir, env });
    },
    /** The first sheet's text, read past the servers. */
    async storedText(id: string): Promise<string> {
      const select = `select data from workspace_updates where workspace_id = '${id}' order by id`;
      return firstText(replay((await query(env.DATABASE_URL, select)).map(({ data }) => data))).toString();
    },
    async dispose(): Promise<void> {
      await Promise.all(servers.map((server) => server.dispose()));
      postgres.dispose();
      redis.dispose();
    },
  };
}

/** The page's own client, once loaded. Each of its sockets goes to the next of `urls`, as through a balancer. */
export async function openPage(urls: readonly string[], workspaceId: string, token: string) {
  let sockets = 0;
  class Socket extends WebSocket {
    constructor(address: string) {
      super(urls[sockets++ % urls.length]!.replace("http", "ws") + address);
      // A browser's socket reports no error once it is closed, and the client stops listening for them.
      this.on("error", () => {});
    }
  }
  const doc = new Y.Doc();
  const connection = new Connection({ url: "/sync", workspaceId, token, doc, Socket: Socket as never });
  const typed: string[] = [];
  let acknowledged = 0;
  let typing: NodeJS.Timeout | undefined;
  connection.subscribe(() => {
    if (connection.getState().status === "saved" && !connection.getState().unsaved) acknowledged = typed.length;
  });
  const stopTyping = (): void => clearInterval(typing);
  const close = (): void => (stopTyping(), connection.close());
  onTestFinished(close);
  await expect.poll(() => connection.getState().status).toBe("saved");

  /** Adds a word that nobody else types. */
  function type(): string {
    const word = ` <${doc.clientID}:${typed.length}>`;
    typed.push(word);
    firstText(doc).insert(firstText(doc).length, word);
    return word;
  }
  return {
    connection,
    typed,
    type,
    close,
    stopTyping,
    keepTyping: (): void => void (typing = setInterval(type, 60)),
    text: (): string => firstText(doc).toString(),
    /** The words of which the page has said "Saved". */
    acknowledged: (): string[] => typed.slice(0, acknowledged),
  };
}
