import type { Answer, Task } from "@stackroom/automata";
import type { ReactNode } from "react";
import { Columns, type AnswerProps } from "../columns.tsx";
import { AnswerComments } from "../tools.tsx";
import { CykEditor } from "./cyk.tsx";
import { AmbiguityEditor, DerivationEditor } from "./derivation.tsx";
import { PairsEditor, VariablesEditor } from "./sets.tsx";
import { TraceEditor } from "./trace.tsx";
import { WordsEditor } from "./words.tsx";

type Props = AnswerProps & { task: Task; answer: Answer | null };

function Editor({ task, answer, sheetId, faults }: Props): ReactNode {
  const common = { sheetId, faults };
  if (task.kind === "give-words") return <WordsEditor {...common} inside={task.inside} outside={task.outside} />;
  if (task.kind === "show-ambiguity") return <AmbiguityEditor sheetId={sheetId} grammar={task.grammar} />;
  if (task.kind === "trace-pda") return <TraceEditor {...common} pda={task.pda} word={task.word} />;
  if (task.kind === "derive-word")
    return (
      <DerivationEditor
        sheetId={sheetId}
        grammar={task.grammar}
        which={0}
        title="Your derivation"
        faulty={faults.map(({ index }) => index)}
      />
    );
  if (task.kind === "fill-cyk" && answer && "cells" in answer)
    return <CykEditor {...common} grammar={task.grammar} word={task.word} cells={answer.cells} />;
  if (task.kind !== "name-sets" || !answer) return null;
  if ("pairs" in answer) return <PairsEditor {...common} grammar={task.grammar} chosen={answer.pairs} />;
  return (
    "variables" in answer && (
      <VariablesEditor {...common} grammar={task.grammar} set={task.set} chosen={answer.variables} />
    )
  );
}

/** An answer that is entered field by field. */
export function DirectAnswer(props: Props): ReactNode {
  return (
    <Columns brief={props.brief}>
      <div className="space-y-4 p-4">
        <Editor {...props} />
        {props.feedback}
        <AnswerComments sheetId={props.sheetId} />
      </div>
    </Columns>
  );
}
