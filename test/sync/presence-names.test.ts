import { expect, test } from "vitest";
import { presenceMessage, readMessage } from "../../server/sync/protocol.ts";
import { newLesson } from "../support/classroom.ts";
import { sharedServer } from "../support/shared-server.ts";
import { visitor } from "../support/visitor.ts";

const server = await sharedServer();

let clientId = 0;

/** What a witness is shown of someone who claims to be the instructor. */
async function shownAs(speaker, witness) {
  const state = Buffer.from(JSON.stringify({ user: { name: "The Dean", verified: { id: "x", as: "instructor" } } }));
  speaker.socket.send(presenceMessage([{ clientId: ++clientId, clock: 1, state }]));
  await speaker.roundTrip();
  await witness.roundTrip();
  const { entries } = readMessage(witness.received.findLast(([type, , count]) => type === 1 && count > 0));
  const { name, verified } = JSON.parse(Buffer.from(entries[0].state).toString()).user;
  return [name, verified?.as];
}

test("an account is shown under its own name, and a link-holder as nobody in particular", async () => {
  const ada = visitor(server.url);
  await ada.signUp("Ada");
  const { id, editToken } = await ada.create();
  const witness = await ada.connect(id);
  expect(await shownAs(await ada.connect(id), witness)).toEqual(["Ada", "account"]);
  expect(await shownAs(await visitor(server.url).connect(id, editToken), witness)).toEqual(["The Dean", undefined]);
});

test("a student is shown under their name on the roster", async () => {
  const lesson = await newLesson(server.url);
  await lesson.teacher.data("account.rename", { name: "Dr. Cy" });
  const student = await lesson.join("Bo");
  await lesson.run("update", { status: "live" });
  const { workspaceId } = await student.group();
  const [desk, teacher] = [await student.connect(workspaceId), await lesson.teacher.connect(workspaceId)];
  expect(await shownAs(desk, teacher)).toEqual(["Bo", "student"]);
  expect(await shownAs(teacher, desk)).toEqual(["Dr. Cy", "instructor"]);
});
