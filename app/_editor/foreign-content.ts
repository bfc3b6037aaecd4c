// The binding of CodeMirror to Yjs believes whatever a classmate's browser sends. These stand between the two.
import { simpleDiffString } from "lib0/diff";
import type { Awareness } from "y-protocols/awareness";
import * as Y from "yjs";
import { z } from "zod";
import { readIdentity } from "../_client/identity.ts";

const STAND_IN = "\uFFFC";

/** A Y.Text can hold objects, which take up places that its string lacks. Edits would land askew without a stand-in. */
export function shownText(text: Y.Text): string {
  let shown = "";
  for (let item = text._start; item; item = item.right) {
    if (item.deleted || !item.countable) continue;
    shown += item.content instanceof Y.ContentString ? item.content.str : STAND_IN.repeat(item.length);
  }
  return shown;
}

/** An observer to add before the binding's. Where stand-ins are involved, it restates the change that both are given. */
export const restateChange =
  (before: () => string) =>
  (event: Y.YTextEvent): void => {
    const [was, is] = [before(), shownText(event.target)];
    if (!was.includes(STAND_IN) && !is.includes(STAND_IN)) return;
    const { index, remove, insert } = simpleDiffString(was, is);
    event.delta.splice(0, Infinity, { retain: index }, { delete: remove }, { insert });
  };

const id = z.object({ client: z.int().nonnegative(), clock: z.int().nonnegative() }).nullish();
const position = z
  .object({ type: id, tname: z.string().nullish(), item: id, assoc: z.int().optional() })
  .refine(({ type, tname, item }) => type || tname || item)
  .transform(Y.createRelativePositionFromJSON);
const cursor = z.object({ anchor: position, head: position }).nullable().catch(null);

/** The binding puts each person's colour into a style attribute, and stops at a cursor that it cannot read. */
export function withCheckedPeople(awareness: Awareness): Awareness {
  const getStates = (): Map<number, object> =>
    new Map(
      [...awareness.getStates()].map(([client, state]) => [
        client,
        { user: readIdentity(state.user), cursor: cursor.parse(state.cursor) },
      ]),
    );
  return Object.assign(Object.create(awareness) as Awareness, { getStates });
}
