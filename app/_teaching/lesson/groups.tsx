import { useState, type ReactNode } from "react";
import type { Grouping, GroupMode, LessonView } from "../../../server/classroom/views.ts";
import { api } from "../../_client/api.ts";
import { Button } from "../../_ui/button.tsx";
import { Select } from "../../_ui/fields.tsx";
import { Labelled } from "../../_ui/labelled.tsx";
import { Tick } from "../../_ui/tick.tsx";
import { useAsk } from "../ask.tsx";
import { Section } from "../parts.tsx";
import { useChange } from "../queries.ts";
import { regroupQuestion } from "./regrouping.ts";
import { CARD } from "./settings.tsx";

const MODES = [
  ["alone", "Alone"],
  ["random", "In random groups"],
  ["chosen", "In groups that they choose"],
  ["assigned", "In groups that I assign"],
] as const;
const SIZES = [2, 3, 4, 5, 6, 8];

const reveal = (buttons: HTMLElement | null): void => void buttons?.scrollIntoView({ block: "nearest" });

/** Once students can be at work, a choice waits for its button: an arrow key passes through every choice on its way. */
export function Groups({ lesson }: { lesson: LessonView }): ReactNode {
  const { id: lessonId, grouping, status } = lesson;
  const change = useChange();
  const [dialog, ask] = useAsk();
  const [chosen, choose] = useState<Grouping | null>(null);
  const wanted = chosen ?? grouping;
  const { mode, size, present } = wanted;
  const isSized = mode === "random" || mode === "chosen";
  const mayLeaveOut = mode === "random" && status !== "homework";
  const isWaiting =
    mode !== grouping.mode || (isSized && size !== grouping.size) || (mayLeaveOut && present !== grouping.present);
  if (chosen && !isWaiting) choose(null);
  const apply = (to: Grouping): void => change(() => api.lesson.setGrouping.mutate({ lessonId, ...to }));
  const set = (to: Partial<Grouping>): void => (status === "draft" ? apply : choose)({ ...wanted, ...to });
  const setMode = (mode: GroupMode): void =>
    set({ mode, present: (mode === "random" && status !== "homework") || undefined });
  const question = regroupQuestion(lesson, wanted);
  const sizes = [...new Set([...SIZES, size])].sort((a, b) => a - b).map((each) => [`${each}`, `${each}`] as const);
  return (
    <Section title="Groups">
      <fieldset disabled={status === "closed"} className={`${CARD} min-w-0`}>
        <Labelled label="Students work">
          {(id) => <Select id={id} value={mode} options={MODES} onChange={setMode} />}
        </Labelled>
        {isSized && (
          <Labelled label="Group size">
            {(id) => <Select id={id} value={`${size}`} options={sizes} onChange={(to) => set({ size: Number(to) })} />}
          </Labelled>
        )}
        {mayLeaveOut && (
          <div>
            <Tick
              label="Only those who are here"
              checked={!!present}
              onChange={(to) => set({ present: to || undefined })}
            />
            {present && <p className="text-muted">While it is live, absentees get a place when they come.</p>}
          </div>
        )}
        {mode === "assigned" && <p className="text-muted">Place the students on the lesson’s dashboard.</p>}
        {status === "closed" && <p className="text-muted">Open the lesson again to change its groups.</p>}
        {isWaiting && (
          <div ref={reveal} className="flex scroll-mb-6 gap-2">
            <Button look="primary" className="flex-1" onClick={() => (question ? ask(question) : apply(wanted))}>
              {question ? "Regroup…" : "Apply"}
            </Button>
            <Button onClick={() => choose(null)}>Cancel</Button>
          </div>
        )}
      </fieldset>
      {dialog}
    </Section>
  );
}
