import { addSheet, addState, movePlayer, startThread, takeSnapshot, textOf } from "@stackroom/document";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as Y from "yjs";
import { redact } from "../../server/sync/redact.ts";

const EDITS = [
  (doc, id, mark, at) => textOf(doc, id).insert(at % (textOf(doc, id).length + 1), mark),
  (doc, id, _, at) => textOf(doc, id).length > 0 && textOf(doc, id).delete(at % textOf(doc, id).length, 1),
  (doc, id, mark, at) => addState(doc, `${id}-pda`, { name: mark, position: { x: at, y: 0 } }),
  (doc, id, mark, at) => movePlayer(doc, id, "run", { input: mark, step: at, by: "" }),
  (doc, id, mark) => startThread(doc, id, null, { author: "", time: 0, text: mark }),
  (doc, id, mark) => doc.getText(`attempt/${id}/cnf`).insert(0, mark),
  (doc, id, mark) => id === "hidden" && doc.getMap("unknown").set("key", mark),
];

test("a reader gets the shown sheets whole and nothing of the others, however late they come", () => {
  const edit = fc.tuple(fc.constantFrom(...EDITS), fc.constantFrom("shown", "hidden"), fc.nat(50));
  const shown = ["shown", "shown-pda"];
  fc.assert(
    fc.property(fc.array(edit, { minLength: 1, maxLength: 30 }), fc.nat(), (edits, late) => {
      const [doc, reader] = [new Y.Doc(), new Y.Doc()];
      for (const [id, title] of Object.entries({ hidden: "SECRET", shown: "Open" })) {
        addSheet(doc, { kind: "grammar", title, text: title }, id);
        addSheet(doc, { kind: "pda", title }, `${id}-pda`);
      }
      function send(update: Uint8Array) {
        const part = redact(doc, update, shown);
        expect(Buffer.from(part).toString()).not.toMatch(/SECRET|hidden/);
        Y.applyUpdate(reader, part);
      }
      edits.forEach(([make, id, at], i) => {
        if (i === late % edits.length) {
          send(Y.encodeStateAsUpdate(doc));
          doc.on("update", send);
        }
        doc.clientID = at % 3;
        make(doc, id, id === "shown" ? "open" : "SECRET", at);
      });
      send(Y.encodeStateAsUpdate(doc, Y.encodeStateVector(reader)));
      expect(takeSnapshot(reader).sheets).toEqual(takeSnapshot(doc).sheets.filter(({ id }) => shown.includes(id)));
      expect(reader.getMap("players").get("shown/run")).toEqual(doc.getMap("players").get("shown/run"));
      expect(reader.getText("attempt/shown/cnf").toString()).toBe(doc.getText("attempt/shown/cnf").toString());
    }),
    { seed: 8, numRuns: 100 },
  );
});
