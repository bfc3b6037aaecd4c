// A scripted browser: its own connections and cookies, and no more work than it must do, since 300 share a process.
import { Agent, request } from "node:http";
import { WebSocket } from "ws";
import type { Answer } from "../../support/api-client.ts";

export class Browser {
  readonly url: string;
  cookie: string;
  readonly #agent = new Agent({ keepAlive: true, maxSockets: 6, timeout: 4_000 });
  readonly #sockets = new Set<WebSocket>();

  constructor(url: string, cookie = "") {
    this.url = url;
    this.cookie = cookie;
  }

  /** Throws unless the status is 200. */
  load(path: string, headers: Record<string, string> = {}, body?: string): Promise<Buffer> {
    return new Promise((resolve, reject) => {
      const method = body === undefined ? "GET" : "POST";
      const options = { method, agent: this.#agent, headers: { ...this.#headers, ...headers } };
      const sent = request(this.url + path, options, (response) => {
        this.cookie = response.headers["set-cookie"]?.[0]?.split(";")[0] ?? this.cookie;
        const chunks: Buffer[] = [];
        response.on("data", (chunk) => chunks.push(chunk)).on("error", reject);
        response.on("end", () => {
          if (response.statusCode === 200) resolve(Buffer.concat(chunks));
          else reject(new Error(`${path} was refused (${response.statusCode} ${Buffer.concat(chunks)})`));
        });
      });
      // As a browser does when the server has just closed an idle connection.
      sent.on("error", (error: NodeJS.ErrnoException) =>
        sent.reusedSocket && error.code === "ECONNRESET" ? resolve(this.load(path, headers, body)) : reject(error),
      );
      sent.end(body);
    });
  }

  async ask(procedure: string, input?: object): Promise<Answer["data"]> {
    const headers = { "content-type": "application/json" };
    const answer = await this.load(`/api/trpc/${procedure}`, headers, JSON.stringify(input) ?? "");
    return JSON.parse(answer.toString()).result.data;
  }

  connect(path: string): WebSocket {
    const socket = new WebSocket(this.url.replace("http", "ws") + path, { headers: this.#headers });
    this.#sockets.add(socket);
    return socket.on("close", () => this.#sockets.delete(socket));
  }

  close(): void {
    for (const socket of this.#sockets) socket.terminate();
    this.#agent.destroy();
  }

  get #headers(): Record<string, string> {
    return { origin: this.url, cookie: this.cookie };
  }
}
