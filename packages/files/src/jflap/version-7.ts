// Where JFLAP 4 to 7 keep each part.
import { childOf, childrenOf, textIn, type Element } from "../read/xml.ts";
import { byCharacter, isCapital } from "./fields.ts";
import type { SavedGrammar } from "./grammar.ts";
import { idIn, pointIn, type SavedMachine } from "./machine.ts";

export const grammar7 = (root: Element): SavedGrammar => ({
  kind: "grammar",
  at: root,
  productions: childrenOf(root, "production").map((at) => ({ left: childOf(at, "left"), right: childOf(at, "right") })),
  split: byCharacter,
  isVariable: isCapital,
});

export function machine7(root: Element, kind: SavedMachine["kind"]): SavedMachine {
  const partsCalled = (name: string): Element[] =>
    [root, childOf(root, "automaton")].flatMap((parent) => childrenOf(parent, name));
  return {
    kind,
    at: root,
    states: partsCalled("state").map((at) => ({
      at,
      id: idIn(at.attributes.id),
      name: at.attributes.name?.normalize("NFC") ?? textIn(childOf(at, "name")),
      label: textIn(childOf(at, "label")),
      position: pointIn(at),
      isInitial: childOf(at, "initial") !== undefined,
      isFinal: childOf(at, "final") !== undefined,
    })),
    transitions: partsCalled("transition").map((at) => ({
      at,
      from: idIn(childOf(at, "from")?.text),
      to: idIn(childOf(at, "to")?.text),
      read: childOf(at, "read"),
      pop: childOf(at, "pop"),
      push: childOf(at, "push"),
    })),
    splitInput: byCharacter,
    splitStack: byCharacter,
    bottom: "Z",
    notes: partsCalled("note").map((note) => textIn(childOf(note, "text"))),
  };
}
