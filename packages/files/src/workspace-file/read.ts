import { InputError } from "@stackroom/automata";
import { checkLimit, FILE_LIMITS } from "../limits.ts";
import type { OpenedWorkspace } from "../model.ts";
import { savingOf } from "../sheet-kinds/index.ts";
import { CUT_OFF, DAMAGED, WHAT_OPENS } from "../wording.ts";
import { FORMAT, VERSION, workspaceSchema } from "./schema.ts";

export const isJson = (text: string): boolean => /^(?:\[\s*)?\{\s*(?:["}]|$)/.test(text.trimStart());

const damaged = (reason: string): InputError => new InputError(`${DAMAGED} ${reason}`);
const otherJson = (): InputError => new InputError(`This is a JSON file, but not a workspace file. ${WHAT_OPENS}`);

function parseJson(text: string): { format?: unknown; version?: unknown; sheets?: unknown } {
  try {
    return JSON.parse(text.trim());
  } catch (error) {
    if (!text.includes(FORMAT)) throw /[}\]]$/.test(text.trimEnd()) ? otherJson() : new InputError(CUT_OFF);
    throw damaged(`It is cut off, or is not valid JSON: ${(error as Error).message}.`);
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
  data.sheets.forEach((sheet, index) => savingOf(sheet.kind).check?.(sheet, `sheets[${index}]`));
  return { kind: "workspace", ...data, diagnostics: [] };
}
