// The pieces of an answer as text.
import { displayName, type Derivation } from "@stackroom/automata";

export const listed = (names: string[]): string => names.map((name) => displayName(name)).join(", ");

export const setOf = (members: string): string => (members ? `{${members}}` : "∅");

export const stringOf = (names: string[]): string => names.map((name) => displayName(name)).join(" ") || "ε";

export const stepsOf = (forms: Derivation): string =>
  forms.map((form) => stringOf(form.map(({ name }) => name))).join(" ⇒ ");
