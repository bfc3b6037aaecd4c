// The people whom the access table tries, and the things that they try to reach.
import { expect } from "vitest";
import { call, type Answer } from "../support/api-client.ts";
import { subscribe, type Visitor } from "../support/classroom.ts";
import type { ServerProcess } from "../support/server-process.ts";
import { visitor } from "../support/visitor.ts";

/** The owner has the workspace, the class and the exercise. A colleague shares the first two, and is not tried. */
export const ACCOUNTS = [
  "stranger",
  "viewer",
  "commenter",
  "editor",
  "owner",
  "student",
  "otherStudent",
  "otherInstructor",
] as const;
/** The links are scripts without a cookie. `forgedOwner` is the owner's cookie, sent by a page on another port. */
export const EVERYONE = [...ACCOUNTS, "nobody", "viewLink", "commentLink", "editLink", "forgedOwner"] as const;

export type Who = (typeof EVERYONE)[number];
export type Person = Visitor & { email: string; userId: string; recoveryCode: string };
export type Cast = Record<(typeof ACCOUNTS)[number] | "colleague", Person> & Pick<ServerProcess, "url" | "storage">;

export const EXERCISE = {
  title: "Only a",
  statement: "One a.",
  task: { kind: "write-grammar" },
  reference: { grammar: "S -> a" },
};

export async function newPerson(url: string): Promise<Person> {
  const person = visitor(url);
  return { ...person, ...(await person.signUp()) };
}

export async function newCast({ url, storage }: ServerProcess): Promise<Cast> {
  const people = await Promise.all([...ACCOUNTS, "colleague"].map(async (who) => [who, await newPerson(url)]));
  return { url, storage, ...Object.fromEntries(people) };
}

export function headersOf(cast: Cast, who: Who): Record<string, string> {
  if (who === "forgedOwner") return { ...cast.owner.headers(), origin: "http://127.0.0.1:1" };
  return who === "nobody" || who === "viewLink" || who === "commentLink" || who === "editLink"
    ? {}
    : cast[who].headers();
}

export const tokenOf = ({ viewToken, commentToken, editToken }: Place, who: Who): string | undefined =>
  ({ viewLink: viewToken, commentLink: commentToken, editLink: editToken })[who as string];

/** Calls a procedure and keeps no cookie. A subscription has answered 200 once it sends a view. */
export async function attempt(cast: Cast, who: Who, path: string, input: object, isStream: boolean): Promise<Answer> {
  const headers = headersOf(cast, who);
  if (!isStream) return call(cast.url, path, input, { headers });
  const feed = subscribe(cast.url, { headers: () => headers } as Visitor, path, input);
  let status: number | undefined;
  void feed.ended.then((refusal) => (status = refusal ?? 0));
  await expect.poll(() => feed.views.length > 0 || status !== undefined).toBe(true);
  feed.close();
  return { status: feed.views.length > 0 ? 200 : status! };
}

export async function sharedWorkspace({ owner, viewer, commenter, editor, colleague }: Cast) {
  const { id, editToken, viewToken } = await owner.create();
  await viewer.data("workspace.open", { id, token: viewToken });
  await owner.data("sharing.add", { id, email: editor.email, role: "editor" });
  await owner.data("sharing.add", { id, email: colleague.email, role: "owner" });
  await owner.data("sharing.add", { id, email: commenter.email, role: "commenter" });
  const { token: commentToken } = await owner.data("sharing.renewLink", { id, role: "commenter" });
  return { id, editToken, commentToken, viewToken };
}

/** A class whose lesson is a draft. */
export async function classOf(instructor: Person) {
  const { classId } = await instructor.data("class.create", { name: "Theory" });
  const { lessonId } = await instructor.data("lesson.create", { classId, title: "Week 1" });
  return { classId, lessonId };
}

/** The owner's class in mid-lesson: two students in a group each, an exercise, a demonstration and a poll. */
export async function liveLesson(cast: Cast) {
  const { owner, student, otherStudent, colleague } = cast;
  const { classId, lessonId } = await classOf(owner);
  const run = (action: string, input = {}) => owner.data(`lesson.${action}`, { lessonId, ...input });
  await owner.data("class.addInstructor", { classId, email: colleague.email });
  const { code } = await owner.data("class.get", { classId });
  const { itemId } = await run("addItem", { source: { from: "library", id: "grammar-anbn" } });
  await run("addItem", { source: { from: "text", kind: "grammar", title: "Demo", text: "S -> a" } });
  await run("setGrouping", { mode: "alone" });
  await run("update", { status: "live" });
  for (const each of [student, otherStudent]) await each.data("student.join", { code, name: "Ada" });
  const { stageId, items } = await run("get");
  const { sheetId } = items[1];
  await run("startPoll", { sheetId, word: "a" });
  const feed = subscribe<Answer["data"]>(cast.url, student, "student.watch", { classId, lessonId });
  const { me, lesson } = await feed.shows({ lesson: { group: {} } });
  feed.close();
  const { id: groupId, workspaceId: deskId } = lesson.group;
  return { classId, lessonId, code, itemId, sheetId, stageId, studentId: me.id, groupId, deskId };
}

export type Lesson = Awaited<ReturnType<typeof liveLesson>>;
type Place = { id: string; editToken?: string; commentToken?: string; viewToken?: string };
type Roles = Partial<Record<Who, "viewer" | "commenter" | "editor" | "owner">>;

/** The three kinds of workspace, and who is what in each. Everyone else is nothing there. */
export const PLACES: { name: string; roles: Roles; make(cast: Cast, lesson: Lesson): Promise<Place> }[] = [
  {
    name: "a shared workspace",
    roles: {
      viewer: "viewer",
      viewLink: "viewer",
      commenter: "commenter",
      commentLink: "commenter",
      editor: "editor",
      editLink: "editor",
      owner: "owner",
    },
    make: sharedWorkspace,
  },
  {
    name: "a group's work",
    roles: { student: "editor", owner: "editor" },
    make: async (_, { deskId }) => ({ id: deskId }),
  },
  {
    name: "a lesson's stage",
    roles: { student: "viewer", otherStudent: "viewer", owner: "editor" },
    make: async (_, { stageId }) => ({ id: stageId }),
  },
];
