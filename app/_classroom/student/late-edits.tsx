import { useQuery } from "@tanstack/react-query";
import { History, TriangleAlert } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { Desk, StudentView } from "../../../server/classroom/views.ts";
import { messageOf, statusOf } from "../../_client/api.ts";
import { Button } from "../../_ui/button.tsx";
import { Banner } from "../banner.tsx";
import { handInLateEdits } from "../../_account/hand-in.ts";

/** Time for a workspace that has just closed to mark its last keystroke as unsent. */
const SETTLE_MS = 1000;

type Props = { view: StudentView; connected: boolean; open: (lessonId: string) => void };

/** Hands in what was typed too late for its workspace, whenever the student's place may have changed, and says so. */
export function LateEdits({ view: { class: course, me, lesson, lessons }, connected, open }: Props): ReactNode {
  const [kept, setKept] = useState<Desk[]>([]);
  const inUse = lesson?.status === "closed" ? undefined : lesson?.group?.workspaceId;
  const { error } = useQuery({
    queryKey: ["late edits", me.id, inUse, lessons.map(({ status }) => status), connected],
    async queryFn() {
      await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
      const desks = await handInLateEdits(course.id, inUse);
      if (desks.length > 0) setKept(desks);
      return null;
    },
    enabled: connected,
    retry: (_, failure) => statusOf(failure) !== 400,
    gcTime: 0,
  });
  if (error)
    return (
      <Banner icon={TriangleAlert} tone="warn">
        Some of your edits are only in this browser. {messageOf(error)}
      </Banner>
    );
  const [desk] = kept;
  if (!desk) return null;
  const close = (): void => {
    open(desk.lessonId);
    setKept(kept.filter(({ lessonId }) => lessonId !== desk.lessonId));
  };
  return (
    <Banner
      icon={History}
      actions={<Button onClick={close}>{desk.lessonId === lesson?.id ? "OK" : "Go to it"}</Button>}
    >
      Your last edits in “{desk.lessonTitle}” arrived after it had ended or your group had changed. They are kept under
      Earlier answers.
    </Banner>
  );
}
