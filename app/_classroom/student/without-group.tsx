import { useState, type ReactNode } from "react";
import type { ExerciseItem, StudentLesson } from "../../../server/classroom/views.ts";
import { useAction } from "../../_account/action.ts";
import { Form } from "../../_account/form.tsx";
import { api } from "../../_client/api.ts";
import { Button } from "../../_ui/button.tsx";
import { Dialog } from "../../_ui/dialog.tsx";
import { EarlierAnswersButton } from "./earlier-answers.tsx";
import { Choice, Interlude } from "./waiting.tsx";

export function WithoutGroup({ lesson, item }: { lesson: StudentLesson; item: ExerciseItem }): ReactNode {
  const act = useAction();
  const [asked, ask] = useState<StudentLesson["choices"][number] | null>(null);
  const choose = (groupId: string | null): Promise<void> =>
    api.student.chooseGroup.mutate({ lessonId: lesson.id, groupId });
  const earlier = <EarlierAnswersButton lesson={lesson} item={item} />;
  const hasWork = lesson.earlierWork > 0;
  if (lesson.status === "closed")
    return (
      <Interlude title="This lesson has ended" text="You had no group at its end.">
        {earlier}
      </Interlude>
    );
  if (lesson.grouping.mode !== "chosen")
    return (
      <Interlude title="Waiting for your group" text="Your instructor will put you in one.">
        {earlier}
      </Interlude>
    );
  return (
    <Interlude
      title="Choose a group"
      text={`Up to ${lesson.grouping.size} people work together.${hasWork ? " A new group starts with your answers." : ""}`}
    >
      <Button look="primary" onClick={() => act(() => choose(null))} className="h-11! w-full">
        Start a new group
      </Button>
      {lesson.choices.map((choice) => (
        <Choice
          key={choice.id}
          title={choice.isFull ? `${choice.name} (full)` : choice.name}
          note={choice.members.join(", ") || "Nobody yet"}
          disabled={choice.isFull}
          onClick={() => (hasWork ? ask(choice) : act(() => choose(choice.id)))}
        />
      ))}
      {earlier}
      {asked && (
        <Dialog
          title={`Join ${asked.name}?`}
          description="You will work on its answers. You keep your grades, and find your own answers under Earlier answers."
          onClose={() => ask(null)}
        >
          <Form action="Join the group" submit={() => choose(asked.id)} />
        </Dialog>
      )}
    </Interlude>
  );
}
