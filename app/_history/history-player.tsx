import { readCreditedSheet, takeSnapshot, type CreditedSheet, type Replay } from "@stackroom/document";
import { useMemo, type ReactNode } from "react";
import { isSame } from "../_ui/changes.tsx";
import { useDocument, useWorkspace } from "../_workspace/context.ts";
import { StepCaption } from "./caption.tsx";
import { sheetAfter, type Deed } from "./deeds.ts";
import { Loading } from "./loading.tsx";
import { peopleOf } from "./people.tsx";
import { changedSheets } from "./sheet-difference.tsx";
import { Nothing, SheetPicture } from "./sheet-picture.tsx";
import { Slider } from "./slider.tsx";
import { NOW, type Stop } from "./stops.ts";
import { useSnapshot, type Version } from "./use-history.ts";
import { linesOf } from "./version-list.tsx";

type Shown = { sheetId: string; sheet?: CreditedSheet; deed?: Deed };

/** A sheet without what only a replay or only a version knows of it. */
const contentOf = (sheet: CreditedSheet): unknown => ("machine" in sheet ? sheet.machine : sheet.text);

type Props = {
  replay: Replay | undefined;
  stops: Stop<Version>[];
  index: number;
  /** The version before this stop. */
  previous: Version | undefined;
  onSeek: (key: string) => void;
};

/** The slider, under the sheet that was being worked on at its stop. */
export function HistoryPlayer({ replay, stops, index, previous, onSeek }: Props): ReactNode {
  const { doc } = useWorkspace();
  const { key, step, event: version } = stops[index]!;
  const people = useMemo(() => peopleOf(replay?.steps ?? []), [replay]);
  const now = useDocument(takeSnapshot);
  const [own, earlier] = [useSnapshot(version), useSnapshot(previous)];
  const lastStep = key === NOW ? stops[index - 1]?.step : step;
  const isEdit = key !== NOW && !version;

  const shown = useMemo((): Shown | undefined => {
    const edited = replay &&
      lastStep && { sheetId: lastStep.sheetIds[0]!, ...sheetAfter(replay, lastStep, lastStep.sheetIds[0]!) };
    if (isEdit) return edited;
    const snapshot = version ? own.data : now;
    if (!snapshot) return undefined;
    const changed = changedSheets(earlier.data ?? snapshot, snapshot).flatMap(({ after }) => after ?? []);
    const choice = changed.length > 0 ? changed : snapshot.sheets;
    const sheet = choice.find(({ id }) => id === edited?.sheetId) ?? choice[0];
    if (!sheet) return { sheetId: "" };
    // A version does not know who wrote what. The edit before it does, if it left the same content.
    const credited = version
      ? edited?.sheetId === sheet.id && edited.sheet
      : replay && readCreditedSheet(doc, sheet.id, replay.authors);
    const isAlike = credited && isSame(contentOf(credited), contentOf(sheet));
    return { sheetId: sheet.id, sheet: isAlike ? { ...credited, title: sheet.title } : sheet };
  }, [replay, lastStep, isEdit, version, own.data, earlier.data, now, doc]);

  return (
    <div className="min-w-0 space-y-2">
      <figure className="flex h-48 flex-col overflow-hidden rounded-lg border bg-paper sm:h-[22vh] sm:min-h-36">
        <figcaption className="h-7 shrink-0 truncate px-4 pt-2 text-xs font-medium text-muted">
          {shown?.sheet?.title}
        </figcaption>
        <div className="min-h-0 flex-1 text-lg *:pt-0 [&>p]:text-sm">
          {shown?.sheet ? (
            <SheetPicture {...shown} sheet={shown.sheet} people={people} />
          ) : shown ? (
            <Nothing>There is no sheet to show.</Nothing>
          ) : (
            <div className="px-4 text-sm">
              <Loading of={own} />
            </div>
          )}
        </div>
      </figure>
      <Slider stops={stops} index={index} onSeek={onSeek} people={people} noun="version">
        {version && (
          <>
            <b className="font-semibold">{version.name ?? (previous ? "Version" : "The first version")}</b>{" "}
            <span className="text-muted">{linesOf(version.credits).join("; ")}</span>
          </>
        )}
        {isEdit && step && <StepCaption step={step} words={shown?.deed?.words ?? ""} people={people} />}
        {key === NOW && <span className="text-muted">Drag back, or press Play, to see how this came about.</span>}
      </Slider>
    </div>
  );
}
