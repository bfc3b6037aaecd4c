// The subscriptions as pages get them: over a WebSocket, by the rules of the event streams.
import { once } from "node:events";
import { expect, onTestFinished, test } from "vitest";
import { WebSocket } from "ws";
import { LIMITS } from "../../server/limits.ts";
import { newLesson, subscribe } from "../support/classroom.ts";
import { sharedServer } from "../support/shared-server.ts";

const server = await sharedServer();

async function connect(headers: Record<string, string>) {
  const socket = new WebSocket(`${server.url.replace("http", "ws")}/api/live`, { headers });
  onTestFinished(() => socket.terminate());
  const latest = new Map();
  socket.on("message", (text) => {
    const { id, result, error } = JSON.parse(String(text) === "PING" ? "{}" : String(text));
    if (error || result?.type === "data") latest.set(id, error?.data.httpStatus ?? result.data);
  });
  await once(socket, "open");
  let ids = 0;
  /** Gives a way to read the call's latest view, or the status of its refusal. */
  function ask(path: string, input: object, method = "subscription") {
    const id = ++ids;
    socket.send(JSON.stringify({ id, method, params: { path, input } }));
    return () => latest.get(id);
  }
  return { socket, ask };
}

test("a socket follows a lesson for its instructor, until they sign out", async () => {
  const { teacher, lessonId, run } = await newLesson(server.url);
  await teacher.signUp();
  const { ask } = await connect(teacher.headers());
  const view = ask("lesson.watch", { lessonId });
  await run("update", { title: "Renamed" });
  await expect.poll(view).toMatchObject({ lesson: { title: "Renamed" } });
  await teacher.data("account.signOut");
  await expect.poll(view).toBe(404);
  await expect.poll(ask("lesson.watch", { lessonId })).toBe(404);
});

test("it takes no cookie from another origin, no other kind of call, and no large message", async () => {
  const { teacher, lessonId } = await newLesson(server.url);
  const foreign = await connect({ ...teacher.headers(), origin: "http://127.0.0.1:1" });
  await expect.poll(foreign.ask("lesson.watch", { lessonId })).toBe(404);
  const { ask, socket } = await connect(teacher.headers());
  await expect.poll(ask("lesson.watch", { lessonId: 7 })).toBe(400);
  await expect.poll(ask("lesson.delete", { lessonId }, "mutation")).toBe(404);
  expect((await teacher.ask("lesson.get", { lessonId })).status).toBe(200);
  ask("lesson.watch", { lessonId: "a".repeat(LIMITS.liveMessageBytes) });
  expect((await once(socket, "close"))[0]).toBe(1009);
});

test("sockets and event streams share a session's limit, and a closed socket makes room", async () => {
  const { teacher, lessonId } = await newLesson(server.url);
  await subscribe(server.url, teacher, "lesson.watch", { lessonId }).shows();
  const [one, other] = [await connect(teacher.headers()), await connect(teacher.headers())];
  const views = Array.from({ length: LIMITS.streamsBySession - 1 }, () => one.ask("lesson.watch", { lessonId }));
  await expect.poll(() => views.every((view) => view()?.lesson)).toBe(true);
  async function another() {
    const view = other.ask("lesson.watch", { lessonId });
    await expect.poll(view).toBeDefined();
    return view();
  }
  expect(await another()).toBe(429);
  one.socket.terminate();
  await expect.poll(another).toMatchObject({ lesson: { id: lessonId } });
});
