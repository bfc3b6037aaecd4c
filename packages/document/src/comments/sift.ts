// What someone who may only comment can change: they add messages and threads, and rewrite their own messages.
import * as Y from "yjs";
import { sheetFields } from "../shape.ts";
import { anyMessage, commentsOf, keyOf, MAX_COMMENT_LENGTH, stored } from "./records.ts";
import { MESSAGE } from "./threads.ts";

const KEY = /^([^/]+)\/([\w-]{1,64})\/(subject|anchor|message-[\w-]{1,64})$/;
const MAX_NAME_LENGTH = 200;

/** `writes` are values for keys of the `comments` map. `hasMore`: the update would change something else too. */
type Sifted = { writes: Map<string, unknown>; hasMore: boolean };
type Write = { key: string; sheetId: string; threadId: string; field: string; value: unknown };

/** Null for anything but a value under a comment's key. Until an item is integrated, it knows a root type by name. */
function writeOf({ content, parent, parentSub }: Y.Item): Write | null {
  if (!(content instanceof Y.ContentAny)) return null;
  const value: unknown = content.getContent().at(-1);
  const key = (parent as unknown) === "comments" ? parentSub : anyMessage.safeParse(value).data?.edit?.of;
  const [, sheetId, threadId, field] = KEY.exec(key ?? "") ?? [];
  return key && sheetId && threadId && field ? { key, sheetId, threadId, field, value } : null;
}

/** The value to store, with no field that is not the writer's to say. */
function judgeMessage(doc: Y.Doc, { key, value }: Write, userId: string | undefined): object | "known" | "refused" {
  const sent = anyMessage.safeParse(value).data;
  if (!sent) return "refused";
  const { author, time, text, order } = sent;
  const edit = sent.edit && { of: key, count: sent.edit.count };
  if (!commentsOf(doc).has(key))
    return {
      author: author.slice(0, MAX_NAME_LENGTH),
      time,
      text,
      order,
      edit,
      by: sent.by === userId ? userId : undefined,
    };
  const held = anyMessage.safeParse(commentsOf(doc).get(key)).data;
  if ((edit?.count ?? 0) <= (held?.edit?.count ?? 0)) return "known";
  return userId && held?.by === userId ? { ...held, text, edit } : "refused";
}

const shortened = (fields: Record<string, string>): object =>
  Object.fromEntries(Object.entries(fields).map(([name, text]) => [name, text.slice(0, MAX_COMMENT_LENGTH)]));

/** Whether these deletions would take anything out of the document, apart from the values that `writes` replace. */
function removesMore(doc: Y.Doc, deletions: Y.Transaction["deleteSet"], writes: Sifted["writes"]): boolean {
  for (const [client, ranges] of Y.mergeDeleteSets([deletions]).clients) {
    const [structs, end] = [doc.store.clients.get(client) ?? [], Y.getState(doc.store, client)];
    for (const { clock, len } of ranges.filter((range) => range.clock < end)) {
      for (let i = Y.findIndexSS(structs, clock); (structs[i]?.id.clock ?? Infinity) < clock + len; i++) {
        const item = structs[i];
        if (!(item instanceof Y.Item) || item.deleted) continue;
        if (item.parent !== (commentsOf(doc) as unknown) || !writes.has(item.parentSub ?? "")) return true;
      }
    }
  }
  return false;
}

/** Picks out of an update what this user may write as a commenter and `doc` lacks. It changes nothing. */
export function siftComments(doc: Y.Doc, update: Uint8Array, userId: string | undefined): Sifted {
  const { structs, ds } = Y.decodeUpdate(update);
  const sent = structs
    .filter((struct) => struct instanceof Y.Item)
    .filter(({ id, length }) => id.clock + length > Y.getState(doc.store, id.client))
    .filter(({ content }) => !(content instanceof Y.ContentDeleted))
    .map(writeOf);
  const placed = sent.filter((write): write is Write => !!write && !!sheetFields(doc, write.sheetId));
  let hasMore = placed.length < sent.length;
  const [writes, begun] = [new Map<string, unknown>(), new Set<string>()];
  const subjectOf = ({ sheetId, threadId }: Write): string => keyOf(sheetId, threadId, "subject");

  for (const write of placed.filter(({ field }) => field.startsWith(MESSAGE))) {
    const message = judgeMessage(doc, write, userId);
    hasMore ||= message === "refused";
    if (typeof message === "string") continue;
    writes.set(write.key, message);
    if (!commentsOf(doc).has(subjectOf(write))) begun.add(subjectOf(write));
  }
  // Only the message that begins a thread may say what it is about.
  for (const write of placed.filter(({ key, field }) => !field.startsWith(MESSAGE) && !commentsOf(doc).has(key))) {
    const part = (write.field === "subject" ? stored.subject : stored.anchor).safeParse(write.value).data;
    if (part && begun.has(subjectOf(write))) writes.set(write.key, shortened(part));
    else hasMore = true;
  }
  return { writes, hasMore: hasMore || removesMore(doc, ds, writes) };
}
