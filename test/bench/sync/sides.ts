// What the room and the class share: the peer's turn, and the proof that ours lost nothing.
import type { ServerProcess } from "../../support/server-process.ts";
import { figure, type Row } from "../measure.ts";
import { Overload, type Seat } from "./client.ts";
import { startOurs, startPeer, type PeerName } from "./servers.ts";
import { Table } from "./table.ts";
import { measureTyping, type Measures } from "./traffic.ts";

/** The same people and documents as at these tables, with every `nth` typing. Text says how the peer gave way. */
export async function throughPeer(name: PeerName, models: Table[], nth: number): Promise<Measures | string> {
  const peer = await startPeer(name);
  const tables = models.map(() => new Table());
  const seatAt = (index: number): Seat => peer.seatIn(String(index));
  try {
    for (const [index, { clients, start }] of models.entries()) {
      await tables[index]!.seat(Array(clients.length).fill(seatAt(index)), start);
    }
    const measures = await measureTyping(peer.pid, tables, nth);
    for (const [index, table] of tables.entries()) await table.verify(seatAt(index));
    return measures;
  } catch (error) {
    if (error instanceof Overload) return `${name}: ${error.message}`;
    throw error;
  } finally {
    peer.stop();
    for (const table of tables) table.close();
  }
}

/** Kills the server, and throws unless a new one on its data has every edit. */
export async function verifyAfterKill(
  server: ServerProcess,
  tables: Table[],
  seatAt: (server: ServerProcess, index: number) => Seat,
): Promise<Row> {
  await server.kill();
  const next = await startOurs(server.dataDir);
  let [edits, bytes] = [0, 0];
  try {
    for (const [index, table] of tables.entries()) {
      bytes += await table.verify(seatAt(next, index));
      edits += table.edits;
    }
  } finally {
    await next.kill();
  }
  return {
    work: "Edits delivered, acknowledged and read after SIGKILL",
    ours: `all ${edits}, adding ${figure(bytes / edits)} bytes each`,
    target: "nothing lost",
    met: true,
  };
}
