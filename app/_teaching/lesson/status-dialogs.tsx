// Every change of a lesson's status, from its editor and from its dashboard.
import { useState, type ReactNode } from "react";
import type { LessonSummary, LessonView, TaughtLesson } from "../../../server/classroom/views.ts";
import { useAction } from "../../_account/action.ts";
import { Field, Form } from "../../_account/form.tsx";
import { isOver } from "../../_classroom/due.ts";
import { api } from "../../_client/api.ts";
import { Dialog } from "../../_ui/dialog.tsx";
import { reload } from "../queries.ts";
import { quoted } from "../words.ts";
import { LibraryWarning } from "./library-warning.tsx";
import { effectsOfClosing, effectsOfHomework, effectsOfLive } from "./status-effects.ts";

/** "end" offers both homework and closing. */
type Wish = "live" | "homework" | "closed" | "end";
type Settings = Omit<Parameters<typeof api.lesson.update.mutate>[0], "lessonId">;
type Facts = { lesson: TaughtLesson; running: LessonSummary | undefined; now: number };
type Props = Facts & { update: (settings: Settings) => Promise<void> };

const releasedIn = ({ items }: LessonView): LessonView["items"] =>
  items.filter((item) => item.kind === "exercise" && item.solution);

function Effects({ of }: { of: string[] }): ReactNode {
  return (
    <ul className="list-disc space-y-1 pl-5 wrap-anywhere empty:hidden">
      {of.map((effect) => (
        <li key={effect}>{effect}</li>
      ))}
    </ul>
  );
}

type TickProps = { name: string; label: string; isOn: boolean; children: ReactNode };

function Tick({ name, label, isOn, children }: TickProps): ReactNode {
  return (
    <label className="flex gap-2.5 wrap-anywhere">
      <input type="checkbox" name={name} defaultChecked={isOn} className="mt-0.5 size-4 shrink-0 accent-accent" />
      <span>
        <span className="block font-medium">{label}</span>
        <span className="text-muted">{children}</span>
      </span>
    </label>
  );
}

/** It is ticked where students who could not check, or only within a limit, are about to. */
function HideSolutions({ lesson, isOn }: { lesson: LessonView; isOn: boolean }): ReactNode {
  const released = releasedIn(lesson);
  return (
    released.length > 0 && (
      <Tick name="hide" label="Hide the released solutions" isOn={isOn}>
        Otherwise students can copy the solution to {quoted(released)}, and have it graded right.
        {lesson.status !== "draft" && " They may have seen it already."}
      </Tick>
    )
  );
}

function GoLive({ lesson, running, update }: Props): ReactNode {
  const isAgain = lesson.status !== "draft";
  return (
    <Form
      action={isAgain ? "Go live" : "Start the lesson"}
      submit={(field) => update({ status: "live", hideSolutions: !!field("hide") })}
    >
      <Effects of={effectsOfLive(lesson, running)} />
      <HideSolutions lesson={lesson} isOn={isAgain} />
      {isAgain && (
        <p className="text-muted">
          To go over answers without changing grades, stay as you are, and put a group’s work on the projector.
        </p>
      )}
    </Form>
  );
}

/** As a `datetime-local` field has it: by this computer's clock, without a zone. */
const localTime = (time: number): string =>
  new Date(time - new Date(time).getTimezoneOffset() * 60_000).toISOString().slice(0, 16);

function Homework({ lesson, now, update }: Props): ReactNode {
  const { status, items, dueAt, maxAttempts } = lesson;
  const due = dueAt === null ? "" : localTime(dueAt);
  const unshown = items.filter((item) => item.kind === "demonstration" && !item.shown);
  const submit = (field: (name: string) => string): Promise<void> =>
    update({
      status: "homework",
      // The field has no seconds, so a time that was left alone is not sent back.
      dueAt: field("due") === due ? dueAt : field("due") ? new Date(field("due")).getTime() : null,
      maxAttempts: field("attempts") ? Number(field("attempts")) : null,
      hideSolutions: !!field("hide"),
      showDemonstrations: !!field("show"),
    });
  return (
    <Form action={status === "live" ? "Leave it open as homework" : "Set homework"} submit={submit}>
      <div className="grid gap-3 sm:grid-cols-2">
        <Field label="Due (optional)" name="due" type="datetime-local" required={false} defaultValue={due} />
        <Field
          label="Attempts at each exercise"
          name="attempts"
          type="number"
          min={1}
          placeholder="No limit"
          required={false}
          defaultValue={maxAttempts ?? ""}
        />
      </div>
      <Effects of={effectsOfHomework(lesson, now)} />
      <HideSolutions lesson={lesson} isOn={isOver(lesson, now)} />
      {unshown.length > 0 && (
        <Tick name="show" label="Let students read the demonstrations" isOn={status === "draft"}>
          They have not been shown {quoted(unshown)}.
        </Tick>
      )}
      <LibraryWarning lesson={lesson} />
    </Form>
  );
}

function Closing({ lesson, now, update, action }: Props & { action: string }): ReactNode {
  return (
    <div className="space-y-4">
      <Effects of={effectsOfClosing(lesson, now)} />
      <Form action={action} submit={() => update({ status: "closed" })} />
    </div>
  );
}

function EitherEnd(props: Props): ReactNode {
  const isLive = props.lesson.status === "live";
  return (
    <div className="grid items-start gap-3 md:grid-cols-[2fr_1fr]">
      <section className="space-y-3 rounded-xl border p-4">
        <h3 className="font-semibold">{isLive ? "Go on as homework" : "Change it"}</h3>
        <Homework {...props} />
      </section>
      <section className="space-y-3 rounded-xl border p-4">
        <h3 className="font-semibold">Or close it</h3>
        <Closing {...props} action={isLive ? "End without homework" : "Close it now"} />
      </section>
    </div>
  );
}

function StatusDialog({ wish, onClose, ...props }: Props & { wish: Wish; onClose: () => void }): ReactNode {
  const { title, status } = props.lesson;
  const titles = {
    live: status === "draft" ? `Start “${title}”?` : `Go live with “${title}” again?`,
    homework: "Homework",
    closed: `Close “${title}”?`,
    end: status === "live" ? "End the lesson" : "Change or close the homework",
  };
  return (
    <Dialog
      title={titles[wish]}
      description={wish === "end" ? "All work and every attempt are kept either way." : undefined}
      wide={wish === "end"}
      onClose={onClose}
    >
      {wish === "live" && <GoLive {...props} />}
      {wish === "homework" && <Homework {...props} />}
      {wish === "end" && <EitherEnd {...props} />}
      {wish === "closed" && <Closing {...props} action="Close it now" />}
    </Dialog>
  );
}

/**
 * Gives a dialog to draw, and a function that asks about a change. It reads the class afresh, since another window may
 * have changed it. Only a draft whose start affects nothing else starts without a question.
 */
export function useStatusChange(
  { id: lessonId, classId }: LessonView,
  onLive?: () => void,
): [dialog: ReactNode, change: (wish: Wish) => void] {
  const [asked, setAsked] = useState<(Facts & { wish: Wish }) | null>(null);
  const act = useAction();
  async function update(settings: Settings): Promise<void> {
    await api.lesson.update.mutate({ lessonId, ...settings });
    setAsked(null);
    if (settings.status === "live") onLive?.();
    await reload();
  }
  async function ask(wish: Wish): Promise<void> {
    const [lesson, { lessons }] = await Promise.all([
      api.lesson.get.query({ lessonId }),
      api.class.get.query({ classId }),
    ]);
    const running = lessons.find(({ id, status }) => status === "live" && id !== lessonId);
    const isPlain = lesson.status === "live" || (lesson.status === "draft" && !running && !releasedIn(lesson)[0]);
    if (wish === "live" && isPlain) await update({ status: "live" });
    else setAsked({ wish, lesson, running, now: Date.now() });
  }
  const dialog = asked && <StatusDialog {...asked} update={update} onClose={() => setAsked(null)} />;
  return [dialog, (wish) => act(() => ask(wish))];
}
