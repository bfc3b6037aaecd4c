// Makes a machine one that JFLAP 7 can hold: the stack starts as Z, its symbols are characters, and a final state
// accepts. The file does not hold the mode, so a machine that needs an empty stack is made right in both of JFLAP's.
import { inputAlphabetOf, nameKey, stackAlphabetOf, type Pda, type Transition } from "@stackroom/automata";
import { quoted } from "../wording.ts";
import { isEmptyString } from "./fields.ts";
import { CAPITALS, charactersFor, remarkOnAlphabet, remarkOnRenaming } from "./spelling.ts";
import { withoutPeeks } from "./without-peeks.ts";

const BOTTOM = "Z";
const SPARE = [..."$#", ...CAPITALS, ..."abcdefghijklmnopqrstuvwxyz0123456789"].filter((each) => each !== BOTTOM);

type Fitting = { remarks: string[]; newState: (wanted: string) => string };

const silent = (from: string, pop: string[], push: string[], to: string): Transition => ({
  from,
  to,
  read: [],
  pop,
  push,
});

function stateNamer(states: string[]): Fitting["newState"] {
  const taken = new Set(states.map(nameKey));
  return (wanted) => {
    let name = wanted;
    for (let n = 2; taken.has(nameKey(name)); n++) name = `${wanted}${n}`;
    taken.add(nameKey(name));
    return name;
  };
}

/** Z becomes the machine's own bottom symbol where that is enough, and else a symbol that the machine never touches. */
function withCharacters(pda: Pda, { remarks }: Fitting): Pda {
  const bottom = pda.acceptBy === "final-state" && pda.initialStack.length === 1 ? pda.initialStack[0] : undefined;
  const fits = (name: string): boolean => /^[!-~¡-¬®-ſΑ-ωА-я⊥]$/.test(name) && name !== BOTTOM && !isEmptyString(name);
  const others = stackAlphabetOf(pda).filter((name) => name !== bottom);
  const characters = charactersFor(others, { fits, spare: SPARE, what: "stack symbols" });
  if (bottom !== undefined) characters.set(bottom, BOTTOM);
  remarks.push(...remarkOnRenaming("JFLAP's stack holds single characters and starts as Z", characters));
  const spell = (symbols: string[]): string[] => symbols.map((name) => characters.get(name)!);
  const transitions = pda.transitions.map((move) => ({ ...move, pop: spell(move.pop), push: spell(move.push) }));
  return { ...pda, initialStack: spell(pda.initialStack), transitions };
}

/** With an empty stack of its own, the machine sees Z. Popping that is the only way to a final state or an empty stack. */
function withExit(pda: Pda, { remarks, newState }: Fitting): Pda {
  const exit = newState("accept");
  const mayBeEmpty = new Set(pda.transitions.filter(({ push }) => push.length === 0).map(({ to }) => to));
  if (pda.initialStack.length === 0) mayBeEmpty.add(pda.start);
  const exits = [...new Set(pda.accepting)]
    .filter((state) => mayBeEmpty.has(state))
    .map((state) => silent(state, [BOTTOM], [], exit));
  remarks.push(
    `Where the machine would accept with an empty stack, it pops JFLAP's Z and enters a new final state ${quoted(exit)}. So both of JFLAP's ways to accept give the same language.`,
  );
  return { ...pda, states: [...pda.states, exit], accepting: [exit], transitions: [...pda.transitions, ...exits] };
}

function withEntry(pda: Pda, { remarks, newState }: Fitting): Pda {
  const start = newState("start");
  remarks.push(`A new initial state ${quoted(start)} puts the initial stack on top of JFLAP's Z.`);
  const entry = silent(start, [BOTTOM], [...pda.initialStack, BOTTOM], pda.start);
  return { ...pda, states: [start, ...pda.states], start, transitions: [entry, ...pda.transitions] };
}

function withIdleFinalState(pda: Pda, { remarks, newState }: Fitting): Pda {
  const idle = newState("accept");
  remarks.push(
    `No move leads to the new final state ${quoted(idle)}. Without one, the file would be taken to accept by empty stack.`,
  );
  return { ...pda, states: [...pda.states, idle], accepting: [idle] };
}

/** A machine for the same language, with a sentence for each change. */
export function fitMachine(given: Pda): { pda: Pda; remarks: string[] } {
  const fitting = { remarks: remarkOnAlphabet(inputAlphabetOf(given)), newState: stateNamer(given.states) };
  let pda: Pda = given.acceptBy === "empty-stack" ? { ...given, acceptBy: "both", accepting: given.states } : given;
  if (pda.transitions.some(({ peek }) => peek)) {
    pda = withoutPeeks(pda, fitting.newState);
    fitting.remarks.push("JFLAP cannot look at a symbol without reading it, so new states remember what was seen.");
  }
  pda = withCharacters(pda, fitting);
  if (pda.acceptBy === "both") pda = withExit(pda, fitting);
  if (pda.initialStack.some((symbol) => symbol !== BOTTOM)) pda = withEntry(pda, fitting);
  if (pda.accepting.length === 0) pda = withIdleFinalState(pda, fitting);
  return { pda: { ...pda, initialStack: [BOTTOM], acceptBy: "final-state" }, remarks: fitting.remarks };
}
