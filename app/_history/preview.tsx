import { restoreSheet, restoreSnapshot, takeSnapshot, type SheetSnapshot, type Snapshot } from "@stackroom/document";
import { RotateCcw } from "lucide-react";
import { useMemo, type ReactNode } from "react";
import { messageOf } from "../_client/api.ts";
import { Button } from "../_ui/button.tsx";
import { isSame } from "../_ui/changes.tsx";
import { Select } from "../_ui/fields.tsx";
import { Empty, Notice } from "../_ui/notice.tsx";
import { useDocument, useWorkspace } from "../_workspace/context.ts";
import { Loading } from "./loading.tsx";
import { changedSheets, SheetDifference, type SheetPair } from "./sheet-difference.tsx";
import { useRestore, useSnapshot, type Version } from "./use-history.ts";

export type Base = "previous" | "now";

const BASES = [
  ["previous", "What changed in this version"],
  ["now", "What restoring would change"],
] as const;

type Props = {
  /** Without this and `moment`, it shows the present. */
  version: Version | undefined;
  /** The sheets after an edit between two versions. */
  moment: Snapshot | undefined;
  previous: Version | undefined;
  base: Base;
  onBase: (base: Base) => void;
  onRestored: () => void;
};

export function Preview({ version, moment, previous, base, onBase, onRestored }: Props): ReactNode {
  const { canEdit } = useWorkspace();
  const now = useDocument(takeSnapshot);
  const [own, earlier] = [useSnapshot(version), useSnapshot(previous)];
  const restore = useRestore(onRestored);
  const isFromNow = moment !== undefined || (version !== undefined && base === "now");
  const [before, after] = [isFromNow ? now : earlier.data, version ? own.data : (moment ?? now)];
  const pairs = useMemo(() => before && after && changedSheets(before, after), [before, after]);
  if (!pairs || !after) return <Loading of={after ? earlier : own} />;

  const noun = moment ? "moment" : "version";
  const restoreOne = (sheet: SheetSnapshot): void =>
    restore.mutate({ edit: (doc) => restoreSheet(doc, sheet), message: `Restored ${sheet.title}.`, sheetId: sheet.id });
  // The version that deleted a sheet is where people look for it.
  const actionFor = (pair: SheetPair): ReactNode => {
    const sheet = pair.after ?? pair.before!;
    if (!canEdit || now.sheets.some((other) => other.id === sheet.id && isSame(other, sheet))) return null;
    return (
      <Button look="quiet" className="text-accent" disabled={restore.isPending} onClick={() => restoreOne(sheet)}>
        {pair.after ? "Restore this sheet" : "Bring it back"}
      </Button>
    );
  };

  return (
    <>
      {(version ?? moment) && (
        <div className="flex flex-wrap items-center justify-between gap-2">
          {moment ? (
            <p className="text-muted">What restoring would change</p>
          ) : (
            <Select aria-label="Difference to show" value={base} options={BASES} onChange={onBase} />
          )}
          {canEdit && (
            <Button
              look="primary"
              icon={RotateCcw}
              disabled={restore.isPending || isSame(after, now)}
              onClick={() =>
                restore.mutate({ edit: (doc) => restoreSnapshot(doc, after), message: `Restored the ${noun}.` })
              }
            >
              Restore this {noun}
            </Button>
          )}
        </div>
      )}
      {restore.error && (
        <Notice tone="bad" title="Nothing was restored">
          {messageOf(restore.error)}
        </Notice>
      )}
      {pairs.map((pair) => (
        <SheetDifference key={pair.id} pair={pair} action={actionFor(pair)} />
      ))}
      {pairs.length === 0 && (
        <Empty>
          {isFromNow
            ? "The sheets are like this now."
            : version
              ? "No sheet changed in this version."
              : "Nothing has changed since the last version. Pick one to see it."}
        </Empty>
      )}
    </>
  );
}
