// Small calls over HTTP, one after another on one connection, as a page makes them.
import { Agent, request } from "node:http";
import { call } from "../../support/api-client.ts";
import { median, milliseconds, type Row } from "../measure.ts";
import { startOurs } from "./servers.ts";

const [WARM_UP, TIMED, MAX_MS] = [2_000, 1_000, 1];
const GRAMMAR = "S -> aSb | ε";

type Small = { work: string; procedure: string; input: object; answer: RegExp };

const CALLS: Small[] = [
  { work: "Reading a short grammar", procedure: "grammar.parse", input: { text: GRAMMAR }, answer: /"start":"S"/ },
  { work: "A library exercise", procedure: "exercise.get", input: { id: "grammar-anbn" }, answer: /"write-grammar"/ },
  {
    work: "Testing a word, in a worker",
    procedure: "grammar.test",
    input: { grammar: GRAMMAR, inputs: ["aabb"] },
    answer: /"accepted":true/,
  },
  { work: "One's classes, from the database", procedure: "class.list", input: {}, answer: /"name":/ },
];

/** `cookie` is that of someone who teaches a class on the server at `url`. */
export async function measureSmallCalls(url: string, cookie: string): Promise<Row[]> {
  // fetch would take longer than the server does.
  const agent = new Agent({ keepAlive: true });
  const options = { agent, method: "POST", headers: { cookie, origin: url, "content-type": "application/json" } };
  const time = ({ procedure, input, answer }: Small): Promise<number> =>
    new Promise((resolve, reject) => {
      const start = performance.now();
      let text = "";
      const end = (): void =>
        answer.test(text) ? resolve(performance.now() - start) : reject(new Error(`${procedure} answered ${text}`));
      request(`${url}/api/trpc/${procedure}`, options, (response) => {
        response.on("data", (piece) => (text += piece)).on("end", end);
      })
        .on("error", reject)
        .end(JSON.stringify(input));
    });
  const rows: Row[] = [];
  for (const small of CALLS) {
    const times: number[] = [];
    while (times.length < WARM_UP + TIMED) times.push(await time(small));
    const ms = median(times.slice(WARM_UP));
    const work = `${small.work} (${small.procedure})`;
    rows.push({ work, ours: milliseconds(ms), target: milliseconds(MAX_MS), met: ms <= MAX_MS });
  }
  agent.destroy();
  return rows;
}

export async function measureCalls(): Promise<Row[]> {
  const server = await startOurs();
  try {
    let cookie = "";
    const onResponse = ({ headers }: Response): void => void (cookie = headers.getSetCookie()[0]!.split(";")[0]!);
    await call(server.url, "class.create", { name: "Theory 1" }, { headers: { origin: server.url }, onResponse });
    return await measureSmallCalls(server.url, cookie);
  } finally {
    await server.dispose();
  }
}
