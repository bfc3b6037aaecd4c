import { displayName, printWord, type Answer, type Derivation, type Task, type Word } from "@stackroom/automata";

const setOf = (members: string[]): string => (members.length > 0 ? `{${members.join(", ")}}` : "∅");
const namesOf = (names: string[]): string => setOf(names.map((name) => displayName(name)));
const stringOf = (names: string[]): string => names.map((name) => displayName(name)).join(" ") || "ε";
const stepsOf = (forms: Derivation): string => forms.map((form) => stringOf(form.map(({ name }) => name))).join(" ⇒ ");

/** An answer that has no sheet, one line a part, to be read without Stackroom. A grammar or a machine gives no lines. */
export function answerLines(task: Task, answer: Answer): string[] {
  const word = "word" in task ? task.word : [];
  if ("variables" in answer) return [namesOf(answer.variables)];
  if ("pairs" in answer) return [setOf(answer.pairs.map(([from, to]) => `(${displayName(from)}, ${displayName(to)})`))];
  if ("derivation" in answer) return [stepsOf(answer.derivation)];
  if ("derivations" in answer) return answer.derivations.map(stepsOf);
  if ("inside" in answer) {
    const listed = (label: string, words: (Word | string)[]): string[] =>
      words
        .filter((each) => each !== "")
        .map((each) => `${label}: ${typeof each === "string" ? each : printWord(each)}`);
    return [...listed("In the language", answer.inside), ...listed("Not in the language", answer.outside)];
  }
  if ("cells" in answer) {
    return answer.cells.map(
      ({ from, to, variables }) =>
        `Symbols ${from + 1} to ${to}, ${printWord(word.slice(from, to))}: ${namesOf(variables)}`,
    );
  }
  if (!("trace" in answer)) return [];
  return answer.trace.map(
    ({ state, position, stack }, step) =>
      `${step > 0 ? "⊢ " : ""}(${displayName(state)}, ${printWord(word.slice(position))}, ${stringOf(stack)})`,
  );
}
