// Chromium may run a key's events and a whole frame as one task. Left to itself it also edits the page and lays it out,
// before CodeMirror reads the edit back and writes it again. So a plain key is only noted, and typed in the next task.
import { deleteCharBackward, insertNewlineAndIndent } from "@codemirror/commands";
import type { Extension } from "@codemirror/state";
import { keymap, ViewPlugin, type Command, type EditorView } from "@codemirror/view";
import { inNextTask } from "../_client/next-task.ts";

/** What must find the key typed, if it comes before that task. */
const OVERTAKERS = [
  "keydown",
  "keyup",
  "beforeinput",
  "compositionstart",
  "paste",
  "cut",
  "pointerdown",
  "blur",
  "beforeunload",
  "pagehide",
];

class Keys {
  readonly #view: EditorView;
  #waiting: Command | undefined;
  lastKey: string | undefined;

  constructor(view: EditorView) {
    this.#view = view;
    for (const type of OVERTAKERS) addEventListener(type, this.flush, true);
  }

  readonly flush = (): void => {
    const command = this.#waiting;
    this.#waiting = undefined;
    if (!command) return;
    command(this.#view);
    // Asking about the layout has the editor measure and scroll now, which it would otherwise add to the frame.
    inNextTask(() => this.#view.dom.isConnected && this.#view.lineBlockAtHeight(0));
  };

  put(command: Command): true {
    this.flush();
    this.#waiting = command;
    inNextTask(this.flush);
    return true;
  }

  destroy(): void {
    for (const type of OVERTAKERS) removeEventListener(type, this.flush, true);
  }
}

export const typing =
  (text: string): Command =>
  (view) => {
    view.dispatch(view.state.replaceSelection(text), { userEvent: "input.type", scrollIntoView: true });
    return true;
  };

const keys = ViewPlugin.fromClass(Keys, {
  eventObservers: {
    keydown({ key, ctrlKey, metaKey }) {
      this.lastKey = ctrlKey || metaKey ? undefined : key;
    },
  },
  eventHandlers: {
    // Anything but the key's own character, such as an accent or a correction, may replace more than the selection.
    beforeinput({ inputType, data, cancelable, isComposing }, view) {
      const isPlain = inputType === "insertText" && data === this.lastKey && cancelable && !isComposing;
      this.lastKey = undefined;
      return isPlain && !view.compositionStarted && this.put(typing(data));
    },
  },
});

const later =
  (command: Command): Command =>
  (view) =>
    view.plugin(keys)?.put(command) ?? false;

const EDITING_KEYS = keymap.of([
  { key: "Enter", run: later(insertNewlineAndIndent) },
  { key: "Backspace", run: later(deleteCharBackward) },
]);

/** Goes before the default keymap. A keyboard on a screen keeps track of the browser's own edits, and is left alone. */
export const keysInOwnTask = (): Extension => (matchMedia("(pointer: coarse)").matches ? [] : [keys, EDITING_KEYS]);

/** Types a key that is still waiting. For an editor that is about to be destroyed. */
export const finishKeys = (view: EditorView): void => view.plugin(keys)?.flush();
