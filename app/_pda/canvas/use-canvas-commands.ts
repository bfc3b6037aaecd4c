import { useCommands, type Command } from "../../_workspace/commands.ts";
import { useWorkspace } from "../../_workspace/context.ts";
import { partsOf } from "./places.ts";
import type { Editor } from "./use-editor.ts";
import { ZOOM_STEP, type Viewport } from "./use-viewport.ts";

export type Actions = { addState: () => void; tidy: () => void; comment: () => void };

/** Offers the palette whatever the canvas can do with the present selection. */
export function useCanvasCommands(editor: Editor, viewport: Viewport, { addState, tidy, comment }: Actions): void {
  const { canEdit } = useWorkspace();
  const { machine, drawing, selection, edits } = editor;
  const states = machine.states.filter(({ id }) => selection.includes(id));
  const only = selection.length === 1 ? selection[0] : undefined;
  const state = only === undefined ? undefined : states[0];
  const commands: (Command | false | undefined)[] = [
    canEdit && { label: "Add state", run: addState },
    canEdit && machine.states.length > 1 && { label: "Tidy layout", run: tidy },
    canEdit && { label: "Select all", run: () => editor.select(partsOf(drawing).map(({ id }) => id)) },
    state && { label: `Make ${state.name} the start`, run: () => edits.makeStart(state.id) },
    state && { label: `Add a transition from ${state.name}`, run: () => editor.startConnecting(state.id) },
    states.length > 0 && { label: "Turn accepting on or off", run: () => editor.toggleAccepting(selection) },
    only !== undefined && { label: state ? `Rename ${state.name}` : "Edit label", run: () => editor.edit(only) },
    only !== undefined && { label: "Comment on the selection", run: comment },
    selection.length > 0 && { label: "Delete the selection", run: () => edits.remove(selection) },
    { label: "Zoom in", run: () => viewport.zoomBy(ZOOM_STEP) },
    { label: "Zoom out", run: () => viewport.zoomBy(1 / ZOOM_STEP) },
    { label: "Fit to view", run: () => viewport.fit() },
  ];
  useCommands(
    "Diagram",
    commands.filter((command) => !!command),
  );
}
