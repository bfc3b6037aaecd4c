import type { GrammarForm } from "@stackroom/automata";
import type { ReactNode } from "react";
import { FORM_NAMES } from "../form-names.ts";
import { Input, MathInput, Select } from "../../_ui/fields.tsx";
import { Labelled } from "../../_ui/labelled.tsx";
import { Tick } from "../../_ui/tick.tsx";
import type { Draft } from "./draft.ts";

export type DraftProps = { draft: Draft; edit: (change: Partial<Draft>) => void };

const FORMS = Object.entries(FORM_NAMES) as [GrammarForm, string][];
const ORDERS = [
  ["", "Any order"],
  ["leftmost", "Leftmost"],
  ["rightmost", "Rightmost"],
] as const;
const SETS = [
  ["nullable", "The nullable variables"],
  ["useless", "The useless variables"],
  ["unit-pairs", "The unit pairs"],
] as const;

/** The settings that belong to the draft's kind. */
export function Options({ draft, edit }: DraftProps): ReactNode {
  const choice = <Key extends "form" | "order" | "set">(
    label: string,
    key: Key,
    options: readonly (readonly [Draft[Key], string])[],
    value = draft[key],
  ): ReactNode => (
    <Labelled label={label}>
      {(id) => <Select id={id} value={value} options={options} onChange={(chosen) => edit({ [key]: chosen })} />}
    </Labelled>
  );
  const count = (label: string, key: "maxStates" | "inside" | "outside" | "minLength", blank: string): ReactNode => (
    <Labelled label={label}>
      {(id) => (
        <Input
          id={id}
          type="number"
          min={key === "maxStates" ? 1 : 0}
          placeholder={blank}
          value={draft[key]}
          onChange={(event) => edit({ [key]: event.target.value })}
        />
      )}
    </Labelled>
  );
  const word = (
    <Labelled label="Word">
      {(id) => (
        <MathInput
          id={id}
          placeholder="Leave it empty for ε"
          value={draft.word}
          onChange={(event) => edit({ word: event.target.value })}
        />
      )}
    </Labelled>
  );

  switch (draft.kind) {
    case "write-grammar":
      return choice("Required form", "form", [["", "Any form"], ...FORMS]);
    case "convert-grammar":
      return choice("Required form", "form", FORMS, draft.form || "cnf");
    case "build-pda":
      return (
        <>
          {count("Most states", "maxStates", "No limit")}
          <Tick
            label="It must be deterministic"
            checked={draft.deterministic}
            onChange={(deterministic) => edit({ deterministic })}
          />
        </>
      );
    case "give-words":
      return (
        <>
          {count("Words in the language", "inside", "0")}
          {count("Words outside it", "outside", "0")}
          {count("Least length", "minLength", "Any length")}
          <Tick label="Show the grammar or machine" checked={draft.isShown} onChange={(isShown) => edit({ isShown })} />
        </>
      );
    case "derive-word":
      return (
        <>
          {word}
          {choice("Order of steps", "order", ORDERS)}
        </>
      );
    case "fill-cyk":
    case "trace-pda":
      return word;
    case "name-sets":
      return choice("Set to name", "set", SETS);
    case "show-ambiguity":
      return null;
  }
}
