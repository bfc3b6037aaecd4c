import { printRule } from "@stackroom/automata";
import { Redo2, Scissors, Undo2 } from "lucide-react";
import { useEffect, useRef, useState, type ReactNode } from "react";
import { flushSync } from "react-dom";
import { Button, IconButton } from "../../../_ui/button.tsx";
import { RuleView, Symbols, Variable } from "../../../_ui/math.tsx";
import { Notice } from "../../../_ui/notice.tsx";
import { useWorkspace } from "../../../_workspace/context.ts";
import type { FieldsProps } from "../../editors/fields-answer.tsx";
import { isVariable, TreeCanvas } from "./tree-canvas.tsx";
import { useTree, type TreeNode } from "./use-tree.ts";

const MAX_RULES = 200;

const isOpen = (node: Pick<TreeNode, "symbol" | "rule">): boolean => isVariable(node) && node.rule === null;

/** Select a variable, then choose its rule. The next variable that needs one is then selected. */
export function TreeEditor({ task: { grammar, word }, sheetId, faults }: FieldsProps<"build-tree">): ReactNode {
  const { canEdit } = useWorkspace();
  const [pickedId, pick] = useState<string | null>(null);
  const [edits, setEdits] = useState(0);
  const moveOn = (id: string | null): void => {
    pick(id);
    setEdits((count) => count + 1);
  };
  const { nodes, room, choose, can, step, overruled } = useTree(sheetId, grammar, moveOn);
  const selected = nodes.find(({ id }) => id === pickedId) ?? nodes.find(isOpen);
  const head = selected?.symbol?.name;
  const rules = new Map(grammar.rules.filter((rule) => rule.head === head).map((rule) => [printRule(rule), rule]));
  const shown = [...rules].slice(0, MAX_RULES);
  const fits = (length: number): boolean => Math.max(length, 1) <= room + (selected?.children.length ?? 0);
  const [choices, board] = [useRef<HTMLDivElement>(null), useRef<HTMLDivElement>(null)];

  function focusRules(): void {
    const box = choices.current;
    (box?.querySelector<HTMLElement>("button:enabled") ?? box)?.focus({ preventScroll: true });
  }

  const focused = useRef<Element>(null);
  useEffect(() => {
    // An undo, or a classmate, has removed the button that had the focus.
    if (focused.current?.isConnected === false && document.activeElement === document.body) focusRules();
  });

  function use({ id }: TreeNode, rule: string): void {
    flushSync(() => {
      const now = choose(id, rule);
      const onwards = now.slice(now.findIndex((node) => node.id === id));
      moveOn((onwards.find(isOpen) ?? now.find(isOpen))?.id ?? null);
    });
    // The pressed button may have gone, and would take the keyboard's place with it.
    focusRules();
    // Its margins leave room for a banner above, and for the leaves and the Check button below.
    board.current?.scrollIntoView({ block: "nearest" });
  }

  function clear({ id }: TreeNode): void {
    if (canEdit) choose(id, null);
    moveOn(id);
  }

  const leaves = nodes.flatMap(({ symbol, children }) => (children.length === 0 && symbol) || []);
  return (
    <div className="rounded-lg border bg-surface">
      <div
        ref={board}
        onFocus={({ target }) => (focused.current = target)}
        onBlur={() => (focused.current = null)}
        className="scroll-mt-20 scroll-mb-48 @4xl:scroll-my-2"
      >
        <div className="space-y-1.5 rounded-t-lg border-b bg-paper px-3 pt-1.5 pb-3">
          <div className="flex items-center">
            <h3 aria-live="polite" className="min-w-0 flex-1 font-semibold">
              {head === undefined ? (
                "Every variable has a rule"
              ) : (
                <>
                  {selected!.rule === null ? "Choose a rule for" : "Change the rule for"}{" "}
                  <span className="text-lg font-normal">
                    <Variable name={head} />
                  </span>
                </>
              )}
            </h3>
            <IconButton
              icon={Undo2}
              label="Undo your last edit"
              aria-disabled={!can.undo}
              onClick={() => step("undo")}
            />
            <IconButton icon={Redo2} label="Redo" aria-disabled={!can.redo} onClick={() => step("redo")} />
          </div>
          <div
            ref={choices}
            role="group"
            aria-label="Rules to choose from"
            tabIndex={-1}
            className="-m-1 flex max-h-[30dvh] min-h-13 flex-wrap items-center gap-1.5 overflow-y-auto p-1 outline-none"
          >
            {!selected && <p className="text-muted">Check your tree, or select a variable to change it.</p>}
            {selected && rules.size === 0 && <p className="text-muted">This variable has no rules.</p>}
            {shown.map(([text, rule]) => (
              <Button
                key={text}
                aria-pressed={text === selected!.rule}
                disabled={!canEdit || !fits(rule.body.length)}
                onClick={() => use(selected!, text)}
                className="h-auto! min-h-11 max-w-full font-normal wrap-anywhere whitespace-normal! aria-pressed:border-accent"
              >
                <RuleView rule={rule} />
              </Button>
            ))}
            {rules.size > MAX_RULES && <p className="text-muted">… and {rules.size - MAX_RULES} more.</p>}
            {shown.some(([, { body }]) => !fits(body.length)) && (
              <p className="text-muted">The tree is too large. Remove a branch first.</p>
            )}
            {selected?.rule && (
              <Button
                look="quiet"
                icon={Scissors}
                disabled={!canEdit}
                onClick={() => {
                  flushSync(() => clear(selected));
                  focusRules();
                }}
                className="h-11!"
              >
                {selected.parent === null ? "Start again" : "Remove branch"}
              </Button>
            )}
          </div>
        </div>
        {overruled && (
          <Notice tone="warn" className="mx-3 mt-3">
            Someone changed a rule above your work, so your branch has left the tree.
            <div className="mt-2 flex flex-wrap gap-2">
              <Button onClick={overruled.bringBack}>Bring it back</Button>
              <Button look="quiet" onClick={overruled.dismiss}>
                Keep theirs
              </Button>
            </div>
          </Notice>
        )}
        <TreeCanvas
          nodes={nodes}
          selected={selected}
          faulty={faults.map(({ index }) => index)}
          edits={edits}
          onSelect={({ id }, by) => {
            flushSync(() => pick(id));
            if (by === "keyboard") focusRules();
          }}
          onClear={clear}
        />
      </div>
      <p className="px-3 pb-2 text-center text-[13px] text-muted">
        {nodes.length === 1
          ? "The tree grows down from the start variable."
          : "Select any variable to choose or change its rule."}
      </p>
      <dl className="grid grid-cols-[auto_1fr] items-baseline gap-x-3 border-t px-3 py-2 [&_dd]:min-w-0 [&_dd]:text-lg [&_dd]:wrap-anywhere [&_dt]:text-muted">
        <dt>Your leaves</dt>
        <dd>
          <Symbols symbols={leaves} />
        </dd>
        <dt>The word</dt>
        <dd>
          <Symbols symbols={word.map((name) => ({ kind: "terminal", name }))} />
        </dd>
      </dl>
    </div>
  );
}
