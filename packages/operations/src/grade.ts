// What counts towards a grade. The server fetches attempts and marks, pages draw grades, and neither decides any of this.

/** `isRepeat`: the answer had been checked for this student before. */
export type GradedAttempt = { id: number; correct: boolean; isHomework: boolean; isRepeat: boolean };

/** An instructor's word on one student's exercise. */
export type Mark = { correct: boolean };

/** The terms in force. `dueAt` is in milliseconds since 1970. */
export type Policy = { maxAttempts: number | null; dueAt: number | null };

export type GradeReason = "untried" | "checked-right" | "checked-wrong" | "marked-right" | "marked-wrong";

export type Grade = {
  /** The mark, or else whether any attempt was right. It is null with neither. */
  correct: boolean | null;
  /** What it adds to a total. */
  score: number | null;
  reason: GradeReason;
  override: boolean | null;
  /** The ids of the attempts that count as one, the oldest first. */
  counted: number[];
  /** The ids of those among them that count towards a limit. */
  spent: number[];
  attemptsLeft: number | null;
  /** The attempt whose verdict is shown, which may be a repeat. */
  lastAttemptId: number | null;
};

export const NO_LIMITS: Policy = { maxAttempts: null, dueAt: null };

/** A lesson keeps its limit and its due time whatever its status, but they hold only in homework. */
export const policyOf = ({ status, maxAttempts = null, dueAt }: { status: string } & Partial<Policy>): Policy =>
  status === "homework" ? { maxAttempts, dueAt: dueAt ?? null } : NO_LIMITS;

export const isLate = ({ dueAt }: Policy, at: number): boolean => dueAt !== null && dueAt < at;

function reasonFor(correct: boolean | null, mark: Mark | null): GradeReason {
  if (mark) return mark.correct ? "marked-right" : "marked-wrong";
  if (correct === null) return "untried";
  return correct ? "checked-right" : "checked-wrong";
}

/** The grade in one exercise, of a student or of a group. `attempts` has the oldest first. */
export function gradeOf(attempts: readonly GradedAttempt[], mark: Mark | null, { maxAttempts }: Policy): Grade {
  const checked = attempts.length === 0 ? null : attempts.some(({ correct }) => correct);
  const correct = mark ? mark.correct : checked;
  const counted = attempts.filter(({ isRepeat }) => !isRepeat);
  const spent = counted.filter(({ isHomework }) => isHomework);
  return {
    correct,
    score: correct === null ? null : Number(correct),
    reason: reasonFor(correct, mark),
    override: mark && mark.correct,
    counted: counted.map(({ id }) => id),
    spent: spent.map(({ id }) => id),
    attemptsLeft: maxAttempts === null ? null : Math.max(0, maxAttempts - spent.length),
    lastAttemptId: attempts.at(-1)?.id ?? null,
  };
}
