// A live lesson as its pages use it: a dashboard, and for each student a cookie and a stream.
import { patched } from "@stackroom/operations";
import { WebSocket } from "ws";
import type { Dashboard, Followed, StudentView } from "../../../server/classroom/views.ts";
import { call, type Answer } from "../../support/api-client.ts";
import { Overload, until } from "./client.ts";

const PING = Buffer.from("PING");
const GROUP_SIZE = 4;
const JOINING_AT_ONCE = 10;
const ANSWERS = [
  { grammar: "S -> aSb | ab", correct: false },
  { grammar: "S -> aSb | ε", correct: true },
  { grammar: "S -> aS | Sb | ε", correct: false },
];

class Browser {
  cookie = "";
  readonly #url: string;
  readonly #signal: AbortSignal;

  constructor(url: string, signal: AbortSignal) {
    this.#url = url;
    this.#signal = signal;
  }

  async ask(procedure: string, input: object): Promise<Answer["data"]> {
    const { status, message, data } = await call(this.#url, procedure, input, {
      headers: this.#headers,
      onResponse: ({ headers }) => {
        this.cookie ||= headers.getSetCookie()[0]?.split(";")[0] ?? "";
      },
    });
    if (status !== 200) throw new Overload(`${procedure} was refused (${status} ${message})`);
    return data;
  }

  /** Resolves at a subscription's first view, to a way to read its latest. Only that parses anything, to stay light. */
  async follow<View>(path: string, input: object): Promise<() => View> {
    const socket = new WebSocket(`${this.#url.replace("http", "ws")}/api/live`, { headers: this.#headers });
    const unread: Buffer[] = [];
    let view: View | undefined;
    socket.on("open", () => socket.send(JSON.stringify({ id: 1, method: "subscription", params: { path, input } })));
    socket.on("message", (bytes: Buffer) => (PING.equals(bytes) ? socket.send("PONG") : unread.push(bytes)));
    // A socket that breaks shows as a view that never comes.
    socket.on("error", () => {});
    this.#signal.addEventListener("abort", () => socket.terminate());
    const latest = (): View => {
      for (const bytes of unread.splice(0)) {
        const news: Followed<View> | undefined = JSON.parse(bytes.toString()).result?.data;
        if (news) view = "patch" in news ? patched(view!, news.patch) : (news.view as View);
      }
      return view!;
    };
    await until(`a view of ${path}`, () => latest() !== undefined);
    return latest;
  }

  get #headers(): Record<string, string> {
    return { origin: this.#url, cookie: this.cookie };
  }
}

export type Group = { workspaceId: string; cookies: string[]; check(): Promise<void> };
export type Lesson = { groups: Group[]; dashboardIsCurrent(): Promise<void> };

/** The students join while the lesson is live. Their streams stay open until `signal` is aborted. */
export async function openLesson(url: string, size: number, signal: AbortSignal): Promise<Lesson> {
  const teacher = new Browser(url, signal);
  const { classId } = await teacher.ask("class.create", { name: "Theory 1" });
  const { code } = await teacher.ask("class.get", { classId });
  const { lessonId } = await teacher.ask("lesson.create", { classId, title: "Week 1" });
  const { itemId } = await teacher.ask("lesson.addItem", { lessonId, source: { from: "library", id: "grammar-anbn" } });
  await teacher.ask("lesson.setGrouping", { lessonId, mode: "random", size: GROUP_SIZE });
  await teacher.ask("lesson.update", { lessonId, status: "live" });
  const dashboard = await teacher.follow<Dashboard>("lesson.follow", { lessonId });

  const members = new Map<string, Browser[]>();
  let [joined, checks] = [0, 0];
  async function joinInTurn(): Promise<void> {
    while (joined < size) {
      const student = new Browser(url, signal);
      await student.ask("student.join", { code, name: `Student ${++joined}` });
      const view = await student.follow<StudentView>("student.follow", { classId, lessonId });
      const { workspaceId } = view().lesson!.group!;
      members.set(workspaceId, [...(members.get(workspaceId) ?? []), student]);
    }
  }
  await Promise.all(Array.from({ length: JOINING_AT_ONCE }, joinInTurn));

  // A group takes the answers in turn, since one that it has had checked before is no new attempt.
  const turns = new Map<Browser, number>();
  async function check(student: Browser): Promise<void> {
    const turn = turns.get(student) ?? checks;
    turns.set(student, turn + 1);
    checks++;
    const { grammar, correct } = ANSWERS[turn % ANSWERS.length]!;
    const verdict = await student.ask("student.check", { lessonId, itemId, answer: { grammar } });
    if (verdict.correct !== correct) throw new Error(`The verdict on ${grammar} is wrong.`);
  }
  const isCurrent = (): boolean => {
    const cells = dashboard().groups.map((group) => group.cells[itemId]!);
    return cells.every(({ thumbnail }) => thumbnail) && cells.reduce((sum, cell) => sum + cell.attempts, 0) === checks;
  };
  return {
    groups: [...members].map(([workspaceId, students]) => ({
      workspaceId,
      cookies: students.map(({ cookie }) => cookie),
      check: () => check(students[0]!),
    })),
    dashboardIsCurrent: () => until("the dashboard to show all work and attempts", isCurrent),
  };
}
