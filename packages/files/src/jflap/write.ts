// Writes the format of JFLAP 7, which versions 6 to 8 all open.
import { grammarToPda, terminalsOf, variablesOf, type Grammar, type Pda, type Rule } from "@stackroom/automata";
import { layOut, type Point } from "@stackroom/document";
import type { MachineSubject } from "../exports/request.ts";
import type { Written } from "../model.ts";
import { listed, quoted } from "../wording.ts";
import { isCapital } from "./fields.ts";
import { fitMachine } from "./fit-machine.ts";
import { CAPITALS, charactersFor, remarkOnAlphabet, remarkOnRenaming, spellField } from "./spelling.ts";

/** JFLAP's canvas has no negative places, and loops need room above. */
const MARGIN = 80;
const STATE_GAP = 180;
const NOTE_GAP = 50;

/** Everything beyond ASCII is a reference, so that the file survives an editor of any code page. */
const escaped = (text: string): string =>
  text
    .replace(/(?![\t\n\r])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, "�")
    .replace(/[^ -~]|[&<>"]/gu, (character) => `&#${character.codePointAt(0)};`);

const leaf = (name: string, text: string | number = ""): string =>
  text === "" ? `<${name}/>` : `<${name}>${escaped(String(text))}</${name}>`;
const branch = (name: string, lines: string[], attributes = ""): string[] => [
  `<${name}${attributes}>`,
  ...lines.map((line) => `\t${line}`),
  `</${name}>`,
];
const structure = (type: string, lines: string[]): string =>
  [
    `<?xml version="1.0" encoding="UTF-8" standalone="no"?>`,
    ...branch("structure", [leaf("type", type), ...lines]),
    "",
  ].join("\n");

/** The given places, with a new start to their left and a new final state to their right; or else a fresh layout. */
function placesFor(pda: Pda, given: Map<string, Point> = new Map()): Point[] {
  const known = pda.states.flatMap((state) => given.get(state) ?? []);
  const least = (points: Point[], axis: keyof Point, sign = 1): number =>
    sign * points.reduce((low, point) => Math.min(low, sign * point[axis]), Infinity);
  const beside = new Map<string, Point>();
  if (known.length > 0) {
    beside.set(pda.start, { x: least(known, "x") - STATE_GAP, y: known[0]!.y });
    if (!given.has(pda.states.at(-1)!))
      beside.set(pda.states.at(-1)!, { x: least(known, "x", -1) + STATE_GAP, y: known.at(-1)!.y });
  }
  const kept = pda.states.flatMap((state) => given.get(state) ?? beside.get(state) ?? []);
  const layout = kept.length < pda.states.length && layOut(pda, "jflap");
  const places = layout ? pda.states.map((state) => layout.get(state)!) : kept;
  const shift = (axis: keyof Point): number => (least(places, axis) <= 0 ? MARGIN - least(places, axis) : 0);
  const [right, down] = [shift("x"), shift("y")];
  return places.map(({ x, y }) => ({ x: Math.round(x + right), y: Math.round(y + down) }));
}

function writeMachine({ pda: given, positions, labels, notes = [] }: MachineSubject): Required<Written> {
  const { pda, remarks } = fitMachine(given);
  const places = placesFor(pda, positions);
  const ids = new Map(pda.states.map((state, id) => [state, id]));
  const accepting = new Set(pda.accepting);
  const placed = ({ x, y }: Point): string[] => [leaf("x", x.toFixed(1)), leaf("y", y.toFixed(1))];
  const states = pda.states.flatMap((state, id) => {
    const label = labels?.get(state);
    const marks = [
      label && leaf("label", label),
      state === pda.start && leaf("initial"),
      accepting.has(state) && leaf("final"),
    ];
    return branch(
      "state",
      [...placed(places[id]!), ...marks.flatMap((mark) => mark || [])],
      ` id="${id}" name="${escaped(state)}"`,
    );
  });
  const transitions = pda.transitions.flatMap(({ from, to, read, pop, push }) =>
    branch("transition", [
      leaf("from", ids.get(from)),
      leaf("to", ids.get(to)),
      leaf("read", spellField(read)),
      leaf("pop", pop.join("")),
      leaf("push", push.join("")),
    ]),
  );
  const lowest = places.reduce((low, { y }) => Math.max(low, y), 0);
  const written = notes.flatMap((note, i) =>
    branch("note", [leaf("text", note), ...placed({ x: MARGIN, y: lowest + MARGIN + i * NOTE_GAP })]),
  );
  return { text: structure("pda", branch("automaton", [...states, ...transitions, ...written])), remarks };
}

/** Renaming a terminal would change the language. A machine may read capitals. */
function writeAsMachine(grammar: Grammar, capitals: string[]): Written {
  const { text, remarks } = writeMachine({ pda: grammarToPda(grammar).pda });
  const reason = `In a JFLAP grammar every capital is a variable, so the file holds a PDA for the same language. To get a grammar, rename ${listed(capitals.map(quoted))}.`;
  return { text, remarks: [reason, ...remarks] };
}

function startFirst({ start, rules }: Grammar, remarks: string[]): Rule[] {
  if (rules[0]?.head === start) return rules;
  const own = rules.filter(({ head }) => head === start);
  const deed = own.length > 0 ? "has its rules moved to the top" : "gets a rule that derives only itself";
  remarks.push(`JFLAP starts from the first rule, so ${quoted(start)} ${deed}.`);
  const idle: Rule = { head: start, body: [{ kind: "variable", name: start }] };
  return [...(own.length > 0 ? own : [idle]), ...rules.filter(({ head }) => head !== start)];
}

/** A file whose language in JFLAP is the grammar's. Throws an `InputError` if there is none. */
export function grammarJflap(grammar: Grammar): Written {
  const terminals = terminalsOf(grammar);
  const capitals = terminals.filter((name) => [...name].some(isCapital));
  if (capitals.length > 0) return writeAsMachine(grammar, capitals);
  const remarks = remarkOnAlphabet(terminals);
  const fits = (name: string): boolean => isCapital(name) && name === name.normalize("NFC");
  const letters = charactersFor(variablesOf(grammar), { fits, spare: CAPITALS, what: "variables" });
  remarks.push(...remarkOnRenaming("JFLAP's variables are single capitals", letters));
  const productions = startFirst(grammar, remarks).flatMap(({ head, body }) => {
    const right = spellField(body.map(({ kind, name }) => (kind === "variable" ? letters.get(name)! : name)));
    return branch("production", [leaf("left", letters.get(head)), leaf("right", right)]);
  });
  return { text: structure("grammar", productions), remarks };
}

/** A file whose language in JFLAP is the machine's. Throws an `InputError` if there is none. */
export function machineJflap(subject: MachineSubject): Written {
  const { text, remarks } = writeMachine(subject);
  if (subject.pda.acceptBy === "final-state")
    remarks.push("When JFLAP asks how the machine accepts, choose Final State.");
  return { text, remarks };
}
