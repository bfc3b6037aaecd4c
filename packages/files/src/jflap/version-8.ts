// Where JFLAP 8 keeps each part: in nested <structure type="…"> elements, in any order.
import { childOf, childrenOf, textIn, type Element } from "../read/xml.ts";
import { byAlphabet, isCapital } from "./fields.ts";
import type { SavedGrammar } from "./grammar.ts";
import { idIn, pointIn, type SavedMachine } from "./machine.ts";

const WRAPPERS = ["editor_panel", "transition_graph"];

/** The root and what it wraps, down to the grammar or the machine itself, which comes last. */
export function layersOf(root: Element): Element[] {
  const layers = [root];
  for (const layer of layers) {
    const inner = WRAPPERS.includes(layer.attributes.type ?? "") && childOf(layer, "structure");
    if (inner) layers.push(inner);
  }
  return layers;
}

const partOf = (model: Element, type: string): Element | undefined =>
  childrenOf(model, "structure").find(({ attributes }) => attributes.type === type);
const alphabetOf = (model: Element, type: string): string[] =>
  childrenOf(partOf(model, type), "symbol").map((symbol) => textIn(symbol).trim());
const valueOf = (element: Element | undefined): string => textIn(childOf(element, "value"));
const idOf = (state: Element | undefined): string => idIn(childOf(state, "id")?.text);

export function grammar8(model: Element): SavedGrammar {
  const variables = new Set(alphabetOf(model, "variable_alph"));
  const terminals = new Set(alphabetOf(model, "terminal_alph"));
  return {
    kind: "grammar",
    at: model,
    productions: childrenOf(partOf(model, "production_set")).map((at) => ({
      left: childOf(at, "lhs"),
      right: childOf(at, "rhs"),
    })),
    split: byAlphabet([...variables, ...terminals]),
    isVariable: (symbol) => variables.has(symbol) || (!terminals.has(symbol) && isCapital(symbol)),
    start: valueOf(partOf(model, "start_var")).trim(),
  };
}

export function machine8(layers: Element[], kind: SavedMachine["kind"]): SavedMachine {
  const model = layers.at(-1)!;
  const entriesOf = (map: string): Element[] => layers.flatMap((layer) => childrenOf(childOf(layer, map)));
  const byState = (map: string): Map<string, Element> =>
    new Map(entriesOf(map).map((entry) => [idIn(childOf(entry, "state")?.text), entry]));
  const idsIn = (type: string): Set<string> => new Set(childrenOf(partOf(model, type), "state").map(idOf));
  const [points, labels] = [byState("state_point_map"), byState("state_label_map")];
  const [initial, final] = [idsIn("start_state"), idsIn("final_states")];
  const bottom = valueOf(partOf(model, "BOS_symbol")).trim() || "Z";
  return {
    kind,
    at: model,
    states: childrenOf(partOf(model, "state_set"), "state").map((at) => {
      const [id, label] = [idOf(at), labels.get(idOf(at))];
      return {
        at,
        id,
        name: textIn(childOf(at, "name")),
        label: valueOf(childOf(label, "note") ?? label),
        position: pointIn(childOf(points.get(id), "point")),
        isInitial: initial.has(id),
        isFinal: final.has(id),
      };
    }),
    transitions: childrenOf(partOf(model, "transition_set")).map((at) => ({
      at,
      from: idOf(childOf(at, "from")),
      to: idOf(childOf(at, "to")),
      read: childOf(at, "input"),
      pop: childOf(at, "pop"),
      push: childOf(at, "push"),
    })),
    splitInput: byAlphabet(alphabetOf(model, "input_alph")),
    splitStack: byAlphabet([bottom, ...alphabetOf(model, "stack_alph")]),
    bottom,
    // A label that does not name its state is kept as a note.
    notes: [...entriesOf("note_map"), ...entriesOf("state_label_map").filter((entry) => !childOf(entry, "state"))].map(
      valueOf,
    ),
  };
}
