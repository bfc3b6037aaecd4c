import { printGrammar, readGrammar, type Grammar } from "@stackroom/automata";
import {
  attemptBasis,
  attemptText,
  fingerprintOf,
  setAttemptBasis,
  startAttempt,
  type AttemptKey,
} from "@stackroom/document";
import { Check } from "lucide-react";
import { useEffect, useEffectEvent, useMemo, type ReactNode } from "react";
import type * as Y from "yjs";
import { useSharedEditor } from "../_editor/editor.tsx";
import { Problems } from "../_editor/problems.tsx";
import { SymbolButtons, symbolKeys } from "../_editor/symbols.tsx";
import { currentOnly, valueOf } from "../_results/computation.ts";
import { Result } from "../_results/result.tsx";
import { useFollowUp } from "../_results/use-computed.ts";
import { Button } from "../_ui/button.tsx";
import { Notice } from "../_ui/notice.tsx";
import { useDocument, useWorkspace } from "../_workspace/context.ts";
import { textsInSight } from "../_workspace/undo-message.ts";
import { JudgementView } from "./judgement.tsx";
import type { Position } from "./steps.tsx";

const readAttempt = (doc: Y.Doc, ...key: AttemptKey): string => attemptText(doc, ...key).toString();

const reveal = (verdict: HTMLElement | null): void => void verdict?.scrollIntoView({ block: "nearest" });

type Props = { id: AttemptKey; source: Grammar; before: Grammar; position: Position; next: ReactNode };

/** The group's answer to one exercise. A check is shared too, and holds until the text or the grammar changes. */
export function Attempt({ id, source, before, position, next }: Props): ReactNode {
  const { doc, canEdit, undoManager } = useWorkspace();
  const shared = attemptText(doc, ...id);
  useEffect(() => {
    undoManager.addToScope(shared);
    textsInSight.add(shared);
    return () => void textsInSight.delete(shared);
  }, [undoManager, shared]);
  const { view, host } = useSharedEditor({
    text: shared,
    label: "Your answer",
    example: canEdit ? "Write the whole grammar as it is after this phase" : "Nobody has written an answer yet",
    extensions: symbolKeys,
  });
  const text = useDocument(readAttempt, ...id);
  const blank = text.trim() === "";
  // No rules at all is the right answer when the language is empty.
  const reading = useMemo(
    () => ({
      ...readGrammar(text),
      text,
      ...(blank && { diagnostics: [], grammar: { start: before.start, rules: [] } }),
    }),
    [text, blank, before.start],
  );
  const [, to, recipe, exercise] = id;
  const basis = useMemo(() => fingerprintOf(JSON.stringify(before)), [before]);
  const writtenFor = useDocument(attemptBasis, ...id);
  const isOutdated = !blank && writtenFor !== null && writtenFor !== basis;
  const adopt = (): void => setAttemptBasis(doc, id, basis);
  const onEdit = useEffectEvent(({ transaction }: Y.YTextEvent) => {
    if (transaction.local) adopt();
  });
  useEffect(() => {
    const listener = (event: Y.YTextEvent): void => onEdit(event);
    shared.observe(listener);
    return () => shared.unobserve(listener);
  }, [shared]);

  const question = useMemo(
    () => fingerprintOf(JSON.stringify([source, to, recipe, exercise])),
    [source, to, recipe, exercise],
  );
  const checkedView = useMemo(() => `try:${fingerprintOf(question + text)}`, [question, text]);
  const asked = position.place.view === checkedView;
  const answer = asked ? reading.grammar : null;
  const judgement = useFollowUp("grammar.judgeAttempt", answer && { grammar: source, to, recipe, exercise, answer });
  const isPassed = (valueOf(judgement)?.verdict ?? "wrong") !== "wrong";

  function start(): void {
    undoManager.stopCapturing();
    startAttempt(doc, id, printGrammar(before));
    undoManager.stopCapturing();
    view?.focus();
  }

  function check(): void {
    if (canEdit) adopt();
    position.go({ view: checkedView });
  }

  return (
    <>
      {isOutdated && (
        <Notice tone="warn" title="The grammar has changed">
          This answer was written for an earlier one.{canEdit && " Adapt it to the grammar above, or start again."}
        </Notice>
      )}
      <div className="overflow-hidden rounded-lg border bg-surface">
        {canEdit && (
          <div className="flex flex-wrap items-center gap-1.5 border-b p-1.5">
            <div role="group" aria-disabled={false}>
              <SymbolButtons view={view} />
            </div>
            <Button look="quiet" className="ml-auto text-accent" onClick={start}>
              {blank ? "Start from the grammar above" : "Start again"}
            </Button>
          </div>
        )}
        <div role="group" aria-disabled={false}>
          <div ref={host} className="*:max-h-[50dvh] *:min-h-32" />
          <Problems view={view} reading={reading} />
        </div>
      </div>
      <Button look={isPassed ? "outline" : "primary"} icon={Check} onClick={check}>
        Check
      </Button>
      {asked && !answer && <Notice tone="warn">Mend the error in your answer first.</Notice>}
      {/* A verdict on an earlier text must never stand under this one. */}
      <Result of={currentOnly(judgement)}>
        {(found) => (
          <div ref={reveal} className="scroll-mb-4 space-y-3">
            <JudgementView judgement={found} />
            {found.verdict !== "wrong" && next}
          </div>
        )}
      </Result>
    </>
  );
}
