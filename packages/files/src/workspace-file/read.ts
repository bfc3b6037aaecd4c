import { checkPda, InputError, type Pda } from "@stackroom/automata";
import { checkLimit, FILE_LIMITS } from "../limits.ts";
import type { OpenedWorkspace } from "../model.ts";
import { CUT_OFF, WHAT_OPENS } from "../wording.ts";
import { FORMAT, VERSION, workspaceSchema, type SavedMachineSheet, type SavedSheet } from "./schema.ts";

export const isJson = (text: string): boolean => /^(?:\[\s*)?\{\s*(?:["}]|$)/.test(text.trimStart());

const damaged = (reason: string): InputError => new InputError(`This workspace file is damaged. ${reason}`);
const otherJson = (): InputError => new InputError(`This is a JSON file, but not a workspace file. ${WHAT_OPENS}`);

/** Null if the sheet has no states. Without a start state, `start` is empty. */
export function pdaIn({ states, start, initialStack, acceptBy, transitions }: SavedMachineSheet): Pda | null {
  if (start === null && states.length + transitions.length === 0) return null;
  const accepting = states.filter((state) => state.accepting).map(({ name }) => name);
  return { states: states.map(({ name }) => name), start: start ?? "", accepting, initialStack, acceptBy, transitions };
}

function parseJson(text: string): { format?: unknown; version?: unknown; sheets?: unknown } {
  try {
    return JSON.parse(text.trim());
  } catch (error) {
    if (!text.includes(FORMAT)) throw /[}\]]$/.test(text.trimEnd()) ? otherJson() : new InputError(CUT_OFF);
    throw damaged(`It is cut off, or is not valid JSON: ${(error as Error).message}.`);
  }
}

function checkSheet(sheet: SavedSheet, index: number): void {
  if (sheet.kind !== "pda") return;
  const parts = sheet.states.length + sheet.transitions.length;
  checkLimit(`The machine of sheets[${index}]`, parts, FILE_LIMITS.parts, "states and transitions");
  const pda = pdaIn(sheet);
  try {
    // A machine may be saved before its start is chosen.
    if (pda) checkPda({ ...pda, start: pda.start || (pda.states[0] ?? "") });
  } catch (error) {
    throw error instanceof InputError ? damaged(`sheets[${index}].${error.message}`) : error;
  }
}

export function readWorkspaceFile(text: string): OpenedWorkspace {
  const json = parseJson(text);
  if (json.format !== FORMAT) throw otherJson();
  if (typeof json.version === "number" && json.version > VERSION) {
    throw new InputError(
      `This workspace file is of version ${json.version}, from a newer Stackroom. This one reads up to version ${VERSION}. Upgrade Stackroom to open it.`,
    );
  }
  if (json.version !== VERSION) throw damaged("It has no valid version.");
  if (Array.isArray(json.sheets)) checkLimit("This workspace", json.sheets.length, FILE_LIMITS.sheets, "sheets");
  const { data, error } = workspaceSchema.safeParse(json);
  if (error) {
    const { path, message } = error.issues[0]!;
    const place = path.map((key) => (typeof key === "number" ? `[${key}]` : `.${String(key)}`)).join("");
    throw damaged(`${place.slice(1)}: ${message.replace(/^Invalid (?:input|option): /, "")}.`);
  }
  data.sheets.forEach(checkSheet);
  return { kind: "workspace", ...data, diagnostics: [] };
}
