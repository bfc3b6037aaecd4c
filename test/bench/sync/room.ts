// One crowded workspace, in which one client in twenty types.
import { call } from "../../support/api-client.ts";
import type { ServerProcess } from "../../support/server-process.ts";
import { ratio, type Row } from "../measure.ts";
import type { Seat } from "./client.ts";
import { seatIn, startOurs } from "./servers.ts";
import { throughPeer, verifyAfterKill } from "./sides.ts";
import { Table } from "./table.ts";
import { describeCpu, describeDelay, measureTyping, type Measures } from "./traffic.ts";

const [CLIENTS, NTH] = [200, 20];

async function throughOurs(table: Table, clients: number): Promise<{ ours: Measures; kept: Row }> {
  const server = await startOurs();
  try {
    const { data } = await call(server.url, "workspace.create", {
      title: "Hall",
      sheets: [{ kind: "grammar", text: "S -> T\n" }],
    });
    const seatAt = (at: ServerProcess): Seat => seatIn(at, data.id, { token: data.editToken });
    await table.seat(Array(clients).fill(seatAt(server)));
    const ours = await measureTyping(server.pid, [table], NTH);
    await table.acknowledged();
    return { ours, kept: await verifyAfterKill(server, [table], seatAt) };
  } finally {
    table.close();
    await server.dispose();
  }
}

export async function measureRoom(scale: number): Promise<Row[]> {
  const table = new Table();
  const { ours, kept } = await throughOurs(table, CLIENTS * scale);
  const rows: Row[] = [];
  for (const name of ["@y/websocket-server", "Hocuspocus"] as const) {
    const peer = await throughPeer(name, [table], NTH);
    const cpu = { work: `CPU, beside ${name}`, ours: describeCpu(ours) };
    const delay = { work: `p99, beside ${name}`, ours: describeDelay(ours) };
    if (typeof peer === "string") {
      rows.push({ ...cpu, peer }, delay);
      continue;
    }
    rows.push(
      {
        ...cpu,
        peer: describeCpu(peer),
        result: ratio(ours.cpu, peer.cpu),
        // About half of our time goes to writing to sockets, which is why `Broadcaster` gathers its writes.
        target: "0.6×",
        met: ours.cpu <= 0.6 * peer.cpu,
      },
      {
        ...delay,
        peer: describeDelay(peer),
        result: ratio(ours.p99, peer.p99),
        target: "1×",
        met: ours.p99 <= peer.p99,
      },
    );
  }
  return [...rows, kept];
}
