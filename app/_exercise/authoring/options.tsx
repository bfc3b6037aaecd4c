import type { ReactNode } from "react";
import { viewOf } from "../registry.ts";
import type { Draft } from "./draft.ts";
import { settingsIn } from "./translate.ts";

export type DraftProps = { draft: Draft; edit: (change: Partial<Draft>) => void };

/** The settings that belong to the draft's kind. */
export function Options({ draft, edit }: DraftProps): ReactNode {
  const { Options } = viewOf(draft).form;
  return Options && <Options settings={settingsIn(draft)} edit={edit} />;
}
