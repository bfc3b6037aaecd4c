import { takeSnapshot, type Replay } from "@stackroom/document";
import { memo, useEffect, useMemo, useState, type ReactNode } from "react";
import { Dialog } from "../_ui/dialog.tsx";
import { useWorkspace } from "../_workspace/context.ts";
import { HistoryPlayer } from "./history-player.tsx";
import { Loading } from "./loading.tsx";
import { NameForm } from "./name-form.tsx";
import { Preview, type Base } from "./preview.tsx";
import { indexOf, NOW, stopsOf, type Stop } from "./stops.ts";
import { useHistory, useSnapshotsNear, type History, type Version } from "./use-history.ts";
import { useReplay } from "./use-replay.ts";
import { VersionList } from "./version-list.tsx";

/** The differences are worked out once the slider has rested so long. */
const REST_MS = 200;

const StillPreview = memo(Preview);

const keyOf = (versionId: number | null): string => (versionId === null ? NOW : `version ${versionId}`);

/** The start and the gaps are left out, since versions hold those. */
function historyStops(versions: Version[], replay: Replay | undefined): Stop<Version>[] {
  const edits = replay?.steps.filter(({ kind }) => kind === "edit" || kind === "catch-up") ?? [];
  let at = 0;
  const events = versions.toReversed().map((event, i) => {
    // The first version is what the workspace began with, even if it was written after the first edit.
    const latest = i === 0 && edits[0] ? edits[0].at : Infinity;
    at = Math.max(at, Math.min(Date.parse(event.createdAt), latest));
    const mark = { kind: event.name === null ? "version" : "named", label: event.name ?? "" } as const;
    return { key: keyOf(event.id), at, event, mark };
  });
  return stopsOf(edits, events);
}

const versionBefore = (stops: Stop<Version>[], index: number): Version | undefined =>
  stops.findLast(({ event }, i) => event && i < index)?.event;

type Props = { isNaming: boolean; onClose: () => void };

function Past({ history, isNaming, onClose }: Props & { history: History }): ReactNode {
  const { canEdit } = useWorkspace();
  const replay = useReplay();
  const stops = useMemo(() => historyStops(history.versions, replay.data), [history.versions, replay.data]);
  const [key, seek] = useState<string>();
  const [restingKey, rest] = useState<string>();
  const [base, setBase] = useState<Base>("previous");
  useEffect(() => {
    const timer = setTimeout(() => rest(key), REST_MS);
    return () => clearTimeout(timer);
  }, [key]);
  const [index, resting] = [indexOf(stops, key), indexOf(stops, restingKey)];
  useSnapshotsNear(history.versions, stops[index]!.at);

  const { step, event: version } = stops[resting]!;
  const moment = useMemo(
    () => (step && !version ? replay.data?.read(step, takeSnapshot) : undefined),
    [replay.data, step, version],
  );
  function pick(id: number | null): void {
    seek(keyOf(id));
    rest(keyOf(id));
  }
  return (
    <div className="grid grid-cols-1 gap-x-4 gap-y-3 sm:h-[70vh] sm:min-h-120 sm:grid-cols-[15rem_minmax(0,1fr)] sm:grid-rows-[auto_minmax(0,1fr)]">
      <HistoryPlayer
        replay={replay.data}
        stops={stops}
        index={index}
        previous={versionBefore(stops, index)}
        onSeek={seek}
      />
      <VersionList
        history={history}
        picked={index === stops.length - 1 ? null : stops[index]!.event?.id}
        onPick={pick}
      />
      <div
        key={stops[resting]!.key}
        role="group"
        aria-label="Preview"
        tabIndex={0}
        inert={index !== resting}
        className="min-w-0 space-y-3 p-1 transition-opacity inert:opacity-30 sm:overflow-y-auto sm:border-t sm:pt-3"
      >
        {replay.error && <Loading of={replay} />}
        {canEdit && !moment && <NameForm version={version} autoFocus={isNaming && key === undefined} />}
        <StillPreview
          version={version}
          moment={moment}
          previous={versionBefore(stops, resting)}
          base={base}
          onBase={setBase}
          onRestored={onClose}
        />
      </div>
    </div>
  );
}

export function HistoryDialog(props: Props): ReactNode {
  const history = useHistory();
  return (
    <Dialog wide title="History" description="Edits and versions are saved as you work." onClose={props.onClose}>
      {history.data ? <Past history={history.data} {...props} /> : <Loading of={history} />}
    </Dialog>
  );
}
