import type { ExerciseKind } from "@stackroom/automata";
import type { ExerciseKindView } from "./kind.ts";
import * as kinds from "./kinds/index.ts";

const VIEWS: { [Kind in ExerciseKind]: ExerciseKindView<Kind> } = kinds;

/** The view must be given a task of this kind, and answers to that task. */
export const viewOf = ({ kind }: { kind: ExerciseKind }): ExerciseKindView<ExerciseKind> =>
  VIEWS[kind] as unknown as ExerciseKindView<ExerciseKind>;
