import type { Answer, PublicExercise, Verdict } from "@stackroom/automata";
import { useState, type ReactNode } from "react";
import { AnswerView } from "../../_exercise/answer-view.tsx";
import { ExercisePreview } from "../../_exercise/exercise-preview.tsx";
import { Button } from "../../_ui/button.tsx";
import { Dialog } from "../../_ui/dialog.tsx";

type Props = {
  exercise: PublicExercise & { solution?: Answer };
  onCheck: (answer: Answer) => Promise<Verdict>;
  onClose: () => void;
};

export function PreviewDialog({ exercise, onCheck, onClose }: Props): ReactNode {
  const { task, solution } = exercise;
  const [showsSolution, setShowsSolution] = useState(false);
  return (
    <Dialog
      wide="widest"
      title="Preview"
      description="What students see. Answers that you try here are not kept."
      holdsWork
      onClose={onClose}
    >
      <div className="-mx-5 flex flex-col border-y lg:h-[62dvh]">
        <ExercisePreview exercise={exercise} onCheck={onCheck} />
      </div>
      {solution && (
        <Button aria-expanded={showsSolution} onClick={() => setShowsSolution(!showsSolution)}>
          {showsSolution ? "Hide the solution" : "See the solution"}
        </Button>
      )}
      {solution && showsSolution && <AnswerView task={task} answer={solution} />}
    </Dialog>
  );
}
