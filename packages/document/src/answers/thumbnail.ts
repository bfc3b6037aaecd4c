// A glance at an answer. A dashboard holds one for every group and exercise, so each is a few kilobytes at most.
import { displayName, printWord, type Answer, type Derivation, type Rule, type Task } from "@stackroom/automata";
import type * as Y from "yjs";
import { readMachine, type Machine } from "../machine/read.ts";
import { textOf } from "../sheets.ts";
import { readDraft } from "./answer.ts";
import { answerFingerprint } from "./checked.ts";

type Picture =
  { kind: "rules"; rules: Rule[] } | { kind: "machine"; machine: Machine } | { kind: "lines"; lines: string[] };

/** `fingerprint` is that of the answer, where the work can be read as one. */
export type Thumbnail = Picture & { fingerprint?: string };

const MAX = { lines: 6, columns: 48, characters: 5_000 };

function linesThumbnail(lines: string[]): Picture | null {
  const shown = lines.length > MAX.lines ? [...lines.slice(0, MAX.lines - 1), "…"] : lines;
  const cut = (line: string): string => (line.length > MAX.columns ? `${line.slice(0, MAX.columns - 1)}…` : line);
  return lines.length > 0 ? { kind: "lines", lines: shown.map(cut) } : null;
}

const ifSmall = (thumbnail: Picture): Picture | null =>
  JSON.stringify(thumbnail).length <= MAX.characters ? thumbnail : null;

const listed = (names: string[]): string => names.map(displayName).join(", ");

/** The latest forms, which say most about where a group is. */
function derivationLines(forms: Derivation, count: number): string[] {
  const shown = forms.slice(1).slice(-count);
  return shown.map((form) => `⇒ ${printWord(form.map(({ name }) => displayName(name)))}`);
}

function linesOf(answer: Answer, task: Task): string[] {
  if ("inside" in answer) {
    const line = (label: string, words: unknown[]): string[] =>
      words.some(Boolean) ? [`${label}: ${words.filter(Boolean).join(", ")}`] : [];
    return [...line("In", answer.inside), ...line("Out", answer.outside)];
  }
  if ("derivation" in answer) return derivationLines(answer.derivation, MAX.lines);
  if ("derivations" in answer)
    return answer.derivations.flatMap((forms, i) => derivationLines(forms, 1).map((line) => `Tree ${i + 1} ${line}`));
  if ("cells" in answer) {
    const rows: string[][] = [];
    for (const { from, to, variables } of answer.cells) (rows[to - from - 1] ??= []).push(listed(variables) || "∅");
    const height = rows.findLastIndex((row) => row.some((cell) => cell !== "∅")) + 1;
    return rows
      .slice(0, height)
      .map((row) => row.join(" | "))
      .reverse();
  }
  if ("trace" in answer && task.kind === "trace-pda") {
    const latest = answer.trace.slice(1).slice(-MAX.lines);
    return latest.map(
      ({ state, position, stack }) =>
        `⊢ (${displayName(state)}, ${printWord(task.word.slice(position))}, ${printWord(stack.map(displayName))})`,
    );
  }
  const pairs = "pairs" in answer ? answer.pairs.map((pair) => `(${listed(pair)})`) : [];
  const members = "variables" in answer ? answer.variables.map(displayName) : pairs;
  return members.length > 0 ? [`{${members.join(", ")}}`] : [];
}

function pictureOf(doc: Y.Doc, sheetId: string, task: Task, answer: Answer | null): Picture | null {
  if (answer && "pda" in answer) {
    const { states, transitions } = answer.pda;
    return (
      ifSmall({ kind: "machine", machine: readMachine(doc, sheetId) }) ??
      linesThumbnail([`States: ${states.length}`, `Transitions: ${transitions.length}`])
    );
  }
  if (answer && !("grammar" in answer)) return linesThumbnail(linesOf(answer, task));
  const typed = (textOf(doc, sheetId)?.toString() ?? "").split("\n").filter((line) => line.trim() !== "");
  return (answer && ifSmall({ kind: "rules", rules: answer.grammar.rules })) ?? linesThumbnail(typed);
}

/** Null while nothing is entered. */
export function readThumbnail(doc: Y.Doc, sheetId: string, task: Task): Thumbnail | null {
  const answer = readDraft(doc, sheetId, task);
  const picture = pictureOf(doc, sheetId, task, answer);
  return picture && answer ? { ...picture, fingerprint: answerFingerprint(answer) } : picture;
}
