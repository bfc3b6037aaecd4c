import { onlyMovesStates, readMachine, withPlacesRead, type Machine } from "@stackroom/document";
import { replaceEqualDeep } from "@tanstack/react-query";
import { useMemo, useSyncExternalStore } from "react";
import type * as Y from "yjs";
import type { Watched } from "../_results/watched.ts";
import { useWorkspace } from "../_workspace/context.ts";

function watch(doc: Y.Doc, sheetId: string): Watched<Machine> {
  let machine = readMachine(doc, sheetId);
  const read = (): Machine => replaceEqualDeep(machine, readMachine(doc, sheetId));
  return {
    get: () => machine,
    subscribe(notify) {
      const onUpdate = (_update: Uint8Array, _origin: unknown, _doc: Y.Doc, transaction: Y.Transaction): void => {
        machine = onlyMovesStates(transaction) ? withPlacesRead(doc, sheetId, machine) : read();
        notify();
      };
      doc.on("update", onUpdate);
      machine = read();
      notify();
      return () => doc.off("update", onUpdate);
    },
  };
}

/** A sheet's machine with its states' places. Whatever did not change keeps its identity. */
export function usePlacedMachine(sheetId: string): Machine {
  const { doc } = useWorkspace();
  const { subscribe, get } = useMemo(() => watch(doc, sheetId), [doc, sheetId]);
  return useSyncExternalStore(subscribe, get);
}
