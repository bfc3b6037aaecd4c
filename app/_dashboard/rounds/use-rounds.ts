import { useMemo, useState } from "react";
import type { Dashboard, LessonView } from "../../../server/classroom/views.ts";
import { useAction } from "../../_account/action.ts";
import { useClock } from "../../_classroom/clock.tsx";
import { api } from "../../_client/api.ts";
import { toast } from "../../_ui/toast.tsx";
import { callsIn, isHeld, type Call, type MembersOf } from "./needs.ts";

const TICK_MS = 5000;

export type Rounds = {
  lesson: LessonView;
  /** The server's time, to within a few seconds. */
  now: number;
  calls: Call[];
  callOf: (groupId: string) => Call | undefined;
  membersOf: MembersOf;
  isMine: (call: Call | undefined) => boolean;
  /** Takes the first of these groups that is free, and says so if someone was quicker. */
  take: (groupIds: string[]) => void;
  leave: () => void;
  finish: (call: Call) => void;
};

export function useRounds(dashboard: Dashboard, skew: number, userId: string | undefined): Rounds {
  const { lesson, students, groups } = dashboard;
  const [lessonId, act] = [lesson.id, useAction()];
  const now = useClock(skew, (time) => time - (time % TICK_MS));
  // After ten minutes of listening, no group has changed anything, and none has gone quiet.
  const [heldAt, setHeldAt] = useState(0);
  if (isHeld(dashboard) && heldAt < now) setHeldAt(now);

  const people = useMemo(() => new Map(students.map((student) => [student.id, student])), [students]);
  const membersOf: MembersOf = ({ memberIds }) => memberIds.flatMap((id) => people.get(id) ?? []);
  const calls = callsIn(dashboard, membersOf, now, heldAt);
  const byId = new Map(calls.map((call) => [call.id, call]));

  async function take(groupIds: string[]): Promise<void> {
    const { groupId, passed } = await api.lesson.takeGroup.mutate({ lessonId, groupIds });
    const nameOf = (wanted: string): string => groups.find(({ id }) => id === wanted)?.name ?? "that group";
    const instead = groupId ? ` You have ${nameOf(groupId)}.` : "";
    if (passed[0]) toast(`${passed[0].name} is with ${nameOf(passed[0].groupId)} already.${instead}`);
  }
  return {
    lesson,
    now,
    calls,
    membersOf,
    callOf: (groupId) => byId.get(groupId),
    isMine: (call) => !!call?.helper && call.helper.userId === userId,
    take: (groupIds) => act(() => take(groupIds)),
    leave: () => act(() => api.lesson.leaveGroup.mutate({ lessonId })),
    finish: ({ id, group }) =>
      act(() =>
        group
          ? api.lesson.finishGroup.mutate({ lessonId, groupId: id })
          : api.lesson.lowerHand.mutate({ lessonId, studentId: id }),
      ),
  };
}
