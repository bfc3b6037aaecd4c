import type { Answer, PublicExercise, Verdict } from "@stackroom/automata";
import type { ReactNode } from "react";
import { ExercisePreview } from "../../_exercise/exercise-preview.tsx";
import { Dialog } from "../../_ui/dialog.tsx";

type Props = {
  exercise: PublicExercise;
  onCheck: (answer: Answer) => Promise<Verdict>;
  onClose: () => void;
  children?: ReactNode;
};

export function PreviewDialog({ exercise, onCheck, onClose, children }: Props): ReactNode {
  return (
    <Dialog
      wide
      title="Preview"
      description="What students see. Answers that you try here are not kept."
      onClose={onClose}
    >
      <div className="-mx-5 flex flex-col border-y lg:h-[64dvh]">
        <ExercisePreview exercise={exercise} onCheck={onCheck} />
      </div>
      {children}
    </Dialog>
  );
}
