import { BookOpen, Play, Radio, Square } from "lucide-react";
import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import type { Grouping, LessonView } from "../../../server/classroom/views.ts";
import { Field, Form } from "../../_account/form.tsx";
import { api } from "../../_client/api.ts";
import { Button } from "../../_ui/button.tsx";
import { counted } from "../../_ui/counted.ts";
import { Dialog } from "../../_ui/dialog.tsx";
import { Select } from "../../_ui/fields.tsx";
import { Labelled } from "../../_ui/labelled.tsx";
import { LinkButton, Section } from "../parts.tsx";
import { useChange, useClass, useReload } from "../queries.ts";
import { statusText } from "../words.ts";

const MODES = [
  ["alone", "Alone"],
  ["random", "In random groups"],
  ["chosen", "In groups that they choose"],
  ["assigned", "In groups that I assign"],
] as const;
const SIZES = [2, 3, 4, 5, 6, 8];
const CARD = "grid gap-3 rounded-xl border bg-surface p-4";

export function Groups({ lesson: { id: lessonId, grouping, status } }: { lesson: LessonView }): ReactNode {
  const change = useChange();
  const { mode, size } = grouping;
  const set = (to: Partial<Grouping>): void =>
    change(() => api.lesson.setGrouping.mutate({ lessonId, ...grouping, ...to }));
  const sizes = [...new Set([...SIZES, size])].sort((a, b) => a - b).map((each) => [`${each}`, `${each}`] as const);
  return (
    <Section title="Groups">
      <div className={CARD}>
        <Labelled label="Students work">
          {(id) => <Select id={id} value={mode} options={MODES} onChange={(mode) => set({ mode })} />}
        </Labelled>
        {(mode === "random" || mode === "chosen") && (
          <Labelled label="Group size">
            {(id) => <Select id={id} value={`${size}`} options={sizes} onChange={(to) => set({ size: Number(to) })} />}
          </Labelled>
        )}
        {mode === "assigned" && <p className="text-muted">Place the students on the lesson’s dashboard.</p>}
        {status !== "draft" && <p className="text-muted">A change here regroups the students now.</p>}
      </div>
    </Section>
  );
}

/** As a `datetime-local` field has it: by this computer's clock, without a zone. */
const localTime = (time: number): string =>
  new Date(time - new Date(time).getTimezoneOffset() * 60_000).toISOString().slice(0, 16);

function HomeworkDialog({ lesson, onClose }: { lesson: LessonView; onClose: () => void }): ReactNode {
  const reload = useReload();
  async function submit(field: (name: string) => string): Promise<void> {
    const dueAt = field("due") ? new Date(field("due")).getTime() : null;
    if (dueAt !== null && dueAt !== lesson.dueAt && dueAt < Date.now()) throw new Error("That due time has passed.");
    const maxAttempts = field("attempts") ? Number(field("attempts")) : null;
    await api.lesson.update.mutate({ lessonId: lesson.id, status: "homework", dueAt, maxAttempts });
    await reload();
    onClose();
  }
  return (
    <Dialog title="Homework" description="Students work on the lesson in their own time." onClose={onClose}>
      <Form action="Set homework" submit={submit}>
        <Field
          label="Due"
          help="leave it empty for no due time"
          name="due"
          type="datetime-local"
          required={false}
          defaultValue={lesson.dueAt === null ? "" : localTime(lesson.dueAt)}
        />
        <Field
          label="Attempts at each exercise"
          name="attempts"
          type="number"
          min={1}
          placeholder="No limit"
          required={false}
          defaultValue={lesson.maxAttempts ?? ""}
        />
      </Form>
    </Dialog>
  );
}

const SEEN = {
  draft: "Students cannot see it yet.",
  live: "Students who open the class are in it.",
  closed: "Students can look at their work, but not change it.",
};

export function Running({ lesson }: { lesson: LessonView }): ReactNode {
  const { id: lessonId, status, maxAttempts, items } = lesson;
  const router = useRouter();
  const change = useChange();
  const [isSetting, setSetting] = useState(false);
  const running = useClass(lesson.classId).data?.lessons.find((each) => each.status === "live" && each.id !== lessonId);
  const dashboard = `/lesson/${lessonId}`;
  const start = (): void =>
    change(() => api.lesson.update.mutate({ lessonId, status: "live" }).then(() => router.push(dashboard)));
  const close = (): void => change(() => api.lesson.update.mutate({ lessonId, status: "closed" }));
  const limit = maxAttempts === null ? "No limit on attempts." : `${counted(maxAttempts, "attempt")} at each exercise.`;
  return (
    <Section title="Run it">
      <div className={CARD}>
        <div role="status">
          <p className="font-medium">{statusText(lesson)}</p>
          <p className="text-muted">{status === "homework" ? limit : SEEN[status]}</p>
        </div>
        {status !== "live" && (
          <Button
            look={status === "draft" ? "primary" : "outline"}
            icon={Play}
            disabled={items.length === 0}
            onClick={start}
          >
            Start live
          </Button>
        )}
        {running && status !== "live" && (
          <p className="wrap-anywhere text-muted">That closes “{running.title}”, which is live.</p>
        )}
        {status !== "draft" && (
          <LinkButton href={dashboard} icon={Radio} primary={status === "live"}>
            Dashboard
          </LinkButton>
        )}
        <Button icon={BookOpen} disabled={items.length === 0} onClick={() => setSetting(true)}>
          {status === "homework" ? "Change the homework" : "Set as homework"}
        </Button>
        {(status === "live" || status === "homework") && (
          <Button icon={Square} onClick={close}>
            Close the lesson
          </Button>
        )}
      </div>
      {isSetting && <HomeworkDialog lesson={lesson} onClose={() => setSetting(false)} />}
    </Section>
  );
}
