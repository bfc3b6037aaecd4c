import { useState, type ReactNode } from "react";
import type { LessonView } from "../../../server/classroom/views.ts";
import { useAction } from "../../_account/action.ts";
import { api } from "../../_client/api.ts";
import { Button } from "../../_ui/button.tsx";
import { Dialog } from "../../_ui/dialog.tsx";
import { Input } from "../../_ui/fields.tsx";

/** A time as a `datetime-local` field holds it. */
const localTime = (time: number): string =>
  new Date(time - new Date(time).getTimezoneOffset() * 60_000).toISOString().slice(0, 16);

export function EndDialog({ lesson, onClose }: { lesson: LessonView; onClose: () => void }): ReactNode {
  const [due, setDue] = useState(lesson.dueAt ? localTime(lesson.dueAt) : "");
  const [attempts, setAttempts] = useState(String(lesson.maxAttempts ?? ""));
  const act = useAction();
  const end = (status: "homework" | "closed"): void =>
    act(async () => {
      const limits = { dueAt: due ? new Date(due).getTime() : null, maxAttempts: attempts ? Number(attempts) : null };
      await api.lesson.update.mutate({ lessonId: lesson.id, status, ...(status === "homework" && limits) });
      onClose();
    });
  return (
    <Dialog title="End the lesson" description="All work and every attempt are kept either way." onClose={onClose}>
      <form action={() => end("homework")} className="grid gap-3 rounded-xl border p-3 sm:grid-cols-[3fr_2fr]">
        <label className="grid gap-1.5">
          <span className="font-medium">Due (optional)</span>
          <Input type="datetime-local" value={due} onChange={(event) => setDue(event.target.value)} />
        </label>
        <label className="grid gap-1.5">
          <span className="font-medium">Attempts at each</span>
          <Input
            type="number"
            min={1}
            placeholder="No limit"
            value={attempts}
            onChange={(event) => setAttempts(event.target.value)}
          />
        </label>
        <Button type="submit" look="primary" className="col-span-full">
          Leave it open as homework
        </Button>
      </form>
      <Button onClick={() => end("closed")} className="w-full">
        End without homework
      </Button>
    </Dialog>
  );
}
