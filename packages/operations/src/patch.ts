// The difference between two JSON values. Unlike JSON Patch it moves a list's entries in runs, so a newcomer in the
// middle of a class costs one entry, and applying it keeps the identity of all that did not change.

/** Any JSON value. */
type Whole = { set: NonNullable<unknown> | null };

/** A list is rebuilt from runs of the old one, from old entries that are patched, and from new entries. */
type Piece = [from: number, count: number] | { from: number; patch: Patch } | Whole;

export type Patch = Whole | { keys: Record<string, Patch>; gone?: string[] } | { list: Piece[] };

type Fields = Record<string, unknown>;

const isFields = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const fieldOf = <Value>(fields: Record<string, Value>, key: string): Value | undefined =>
  Object.hasOwn(fields, key) ? fields[key] : undefined;

const keyOf = (entry: unknown): string =>
  isFields(entry) && typeof entry.id === "string" ? `#${entry.id}` : JSON.stringify(entry);

function listPatch(before: unknown[], after: unknown[]): Patch | null {
  if (before.length === after.length && before.every((entry, i) => entry === after[i])) return null;
  const oldKeys = before.map(keyOf);
  const places = new Map(oldKeys.map((key, i) => [key, i]));
  const list: Piece[] = [];
  let next = 0;
  for (const entry of after) {
    const key = keyOf(entry);
    const from = oldKeys[next] === key ? next : places.get(key);
    const patch = from !== undefined && patchBetween(before[from], entry);
    const last = list.at(-1);
    if (from === undefined) list.push({ set: entry ?? null });
    else if (patch) list.push({ from, patch });
    else if (Array.isArray(last) && from === next) last[1]++;
    else list.push([from, 1]);
    if (from !== undefined) next = from + 1;
  }
  const [first] = list;
  if (list.length === 1 && Array.isArray(first) && first[1] === before.length) return null;
  return list.every((piece) => "set" in piece) ? { set: after } : { list };
}

function fieldsPatch(before: Fields, after: Fields): Patch | null {
  const changed: [string, Patch][] = [];
  for (const key of Object.keys(after)) {
    const patch = after[key] !== undefined && patchBetween(fieldOf(before, key), after[key]);
    if (patch) changed.push([key, patch]);
  }
  const gone = Object.keys(before).filter((key) => before[key] !== undefined && fieldOf(after, key) === undefined);
  if (changed.length + gone.length === 0) return null;
  return { keys: Object.fromEntries(changed), ...(gone.length > 0 && { gone }) };
}

/** Null if the two are equal. Parts that are one object in both are not looked into. */
export function patchBetween(before: unknown, after: unknown): Patch | null {
  if (before === after) return null;
  if (Array.isArray(before) && Array.isArray(after)) return listPatch(before, after);
  return isFields(before) && isFields(after) ? fieldsPatch(before, after) : { set: after ?? null };
}

/** Leaves `before` as it is. */
export function patched<Value>(before: Value, patch: Patch): Value {
  if ("set" in patch) return patch.set as Value;
  if ("list" in patch) {
    const old = before as unknown[];
    return patch.list.flatMap((piece) => {
      if (Array.isArray(piece)) return old.slice(piece[0], piece[0] + piece[1]);
      return ["set" in piece ? piece.set : patched(old[piece.from], piece.patch)];
    }) as Value;
  }
  const old = before as Fields;
  return Object.fromEntries([
    ...Object.entries(old).filter(([key]) => !patch.gone?.includes(key)),
    ...Object.entries(patch.keys).map(([key, inner]) => [key, patched(fieldOf(old, key), inner)]),
  ]) as Value;
}
