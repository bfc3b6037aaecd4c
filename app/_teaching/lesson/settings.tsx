import { BookOpen, Play, Radio, Square } from "lucide-react";
import { useRouter } from "next/navigation";
import { type ReactNode } from "react";
import type { TaughtLesson } from "../../../server/classroom/views.ts";
import { Button } from "../../_ui/button.tsx";
import { counted } from "../../_ui/counted.ts";
import { LinkButton, Section } from "../parts.tsx";
import { statusText } from "../words.ts";
import { LibraryWarning } from "./library-warning.tsx";
import { useStatusChange } from "./status-dialogs.tsx";

export const CARD = "grid gap-3 rounded-xl border bg-surface p-4";

const SEEN = {
  draft: "Students cannot see it yet.",
  live: "Students who open the class are in it.",
  closed: "Students can look at their work, but not change it.",
};

export function Running({ lesson }: { lesson: TaughtLesson }): ReactNode {
  const { id: lessonId, status, maxAttempts, items } = lesson;
  const router = useRouter();
  const dashboard = `/lesson/${lessonId}`;
  const [dialog, change] = useStatusChange(lesson, () => router.push(dashboard));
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
            onClick={() => change("live")}
          >
            Start live
          </Button>
        )}
        {status !== "draft" && (
          <LinkButton href={dashboard} icon={Radio} primary={status === "live"}>
            Dashboard
          </LinkButton>
        )}
        <Button icon={BookOpen} disabled={items.length === 0} onClick={() => change("homework")}>
          {status === "homework" ? "Change the homework" : "Set as homework"}
        </Button>
        {(status === "live" || status === "homework") && (
          <Button icon={Square} onClick={() => change("closed")}>
            Close the lesson
          </Button>
        )}
      </div>
      {status === "homework" && <LibraryWarning lesson={lesson} />}
      {dialog}
    </Section>
  );
}
