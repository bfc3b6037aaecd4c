import { clsx } from "clsx";
import { useState, type ReactNode } from "react";
import type { Dashboard, DashboardGroup, DashboardStudent, Grouping, GroupMode } from "../../server/classroom/views.ts";
import { useAction } from "../_account/action.ts";
import { DifferenceText } from "../_classroom/difference.tsx";
import { api } from "../_client/api.ts";
import { pathOf } from "../_client/workspace-path.ts";
import { useAsk } from "../_teaching/ask.tsx";
import { NOTHING_IS_LOST, regroupQuestion } from "../_teaching/lesson/regrouping.ts";
import { Button } from "../_ui/button.tsx";
import { Dialog } from "../_ui/dialog.tsx";
import { Input, Select } from "../_ui/fields.tsx";
import { Tick } from "../_ui/tick.tsx";

const MODES: [GroupMode, string][] = [
  ["alone", "Each on their own"],
  ["random", "Random groups"],
  ["chosen", "Students choose"],
  ["assigned", "I assign them"],
];

const PANEL = "space-y-2 rounded-xl border p-2.5";

const hasBegun = ({ cells }: DashboardGroup): boolean => Object.values(cells).some(({ thumbnail }) => thumbnail);

const isHere = ({ presence }: DashboardStudent): boolean => presence !== "offline";

/** An absentee needs nothing from the instructor where they get a place by coming. */
export const waitsForGroup = ({ grouping }: Dashboard["lesson"], student: DashboardStudent): boolean =>
  student.groupId === null && (isHere(student) || !grouping.present);

function GroupingForm({ dashboard: { lesson, groups, students } }: { dashboard: Dashboard }): ReactNode {
  const [dialog, ask] = useAsk();
  const [mode, setMode] = useState(lesson.grouping.mode);
  const [size, setSize] = useState(String(Math.max(2, lesson.grouping.size)));
  const [isOfPresent, setOfPresent] = useState(true);
  const act = useAction();
  const isSized = mode === "random" || mode === "chosen";
  const mayLeaveOut = mode === "random" && lesson.status !== "homework";
  const wanted: Grouping = {
    mode,
    size: isSized ? Number(size) : lesson.grouping.size,
    present: (mayLeaveOut && isOfPresent) || undefined,
  };
  const here = students.filter(isHere).length;
  const form = (
    <form
      className="flex flex-wrap items-center gap-2"
      onSubmit={(event) => {
        event.preventDefault();
        const question = groups.some(hasBegun) && regroupQuestion(lesson, wanted);
        if (question) ask(question);
        else act(() => api.lesson.setGrouping.mutate({ lessonId: lesson.id, ...wanted }));
      }}
    >
      <Select aria-label="How to group" value={mode} options={MODES} onChange={setMode} />
      {isSized && (
        <label className="flex items-center gap-2">
          Size
          <Input
            type="number"
            required
            min={2}
            value={size}
            onChange={(event) => setSize(event.target.value)}
            className="w-16"
          />
        </label>
      )}
      {mayLeaveOut && (
        <div className="px-1">
          <Tick
            label={`Only those who are here (${here} of ${students.length})`}
            checked={isOfPresent}
            onChange={setOfPresent}
          />
        </div>
      )}
      <Button type="submit" look="primary">
        Form groups
      </Button>
    </form>
  );
  return (
    <>
      {form}
      {dialog}
    </>
  );
}

const WorkLink = ({ workspaceId }: { workspaceId: string }): ReactNode => (
  <a href={pathOf(workspaceId)} target="_blank" className="shrink-0 pl-2 text-accent underline">
    Its work
  </a>
);

/** Moving takes two clicks, on a person and on a group: it works alike by mouse, touch and keyboard. */
export function GroupsDialog({ dashboard, onClose }: { dashboard: Dashboard; onClose: () => void }): ReactNode {
  const { lesson, groups, formerGroups, students } = dashboard;
  const [pickedId, pick] = useState<string | null>(null);
  const picked = students.find(({ id }) => id === pickedId);
  const act = useAction();
  const [dialog, ask] = useAsk();
  function move({ id: studentId, name, groupId: from }: DashboardStudent, groupId: string | null, to: string): void {
    const submit = (): Promise<void> => api.lesson.moveStudent.mutate({ lessonId: lesson.id, studentId, groupId });
    pick(null);
    // A new group starts with the student's own answers.
    if (!groupId || !groups.some((group) => group.id === from && hasBegun(group))) return act(submit);
    const description = `${name} will work on its answers instead. ${NOTHING_IS_LOST}`;
    ask({ title: `Move ${name} to ${to}?`, description, action: "Move", submit });
  }
  const mover = (groupId: string | null, name: string): ReactNode =>
    picked && (
      <Button
        look="quiet"
        aria-label={`Move ${picked.name} to ${name}`}
        className="h-7! px-2! text-accent"
        onClick={() => move(picked, groupId, name)}
      >
        Move here
      </Button>
    );
  const names = (members: DashboardStudent[]): ReactNode => (
    <div className="flex flex-wrap gap-1">
      {members.map((member) => (
        <Button
          key={member.id}
          aria-pressed={member.id === pickedId}
          title={isHere(member) ? undefined : "Not here"}
          onClick={() => pick(member.id === pickedId ? null : member.id)}
          className={clsx("h-8! max-w-full", !isHere(member) && "border-dashed border-edge font-normal text-muted")}
        >
          <span className="truncate">{member.name}</span>
        </Button>
      ))}
    </div>
  );
  const panel = (
    key: string,
    title: string,
    members: DashboardStudent[],
    action: ReactNode,
    note?: ReactNode,
  ): ReactNode => (
    <li key={key} className={clsx(PANEL, (key === "none" || key === "away") && "col-span-full")}>
      <div className="flex h-7 items-center justify-between">
        <h3 className="truncate font-semibold">{title}</h3>
        {action}
      </div>
      {names(members)}
      {note && <p className="wrap-anywhere text-muted empty:hidden">{note}</p>}
    </li>
  );
  const membersOf = (id: string | null): DashboardStudent[] => students.filter(({ groupId }) => groupId === id);
  const unplaced = students.filter((student) => waitsForGroup(lesson, student));
  const awaited = membersOf(null).filter((student) => !waitsForGroup(lesson, student));
  return (
    <Dialog
      wide
      title="Groups"
      description="Each student keeps their grades and their earlier answers. A group that everyone leaves stays here with its work."
      onClose={onClose}
    >
      <GroupingForm dashboard={dashboard} />
      {dialog}
      <p role="status" className="text-muted">
        {students.length === 0
          ? "Nobody has joined yet."
          : picked
            ? `Choose a group for ${picked.name}.`
            : "To move someone, choose their name. To pair students whose answers differ, open an exercise’s gallery."}
      </p>
      <ul className="grid grid-cols-[repeat(auto-fill,minmax(13rem,1fr))] gap-2">
        {unplaced.length > 0 && panel("none", "Without a group", unplaced, null)}
        {groups.map(({ id, name, difference }) =>
          panel(
            id,
            name,
            membersOf(id),
            picked?.groupId !== id && mover(id, name),
            difference && <DifferenceText difference={difference} members={membersOf(id)} />,
          ),
        )}
        {awaited.length > 0 &&
          panel("away", `${awaited.length} not here`, awaited, null, "Each gets a place on coming.")}
        {formerGroups.map(({ id, name, workspaceId, authors }) =>
          panel(
            id,
            `${name} (empty)`,
            [],
            mover(id, name) ?? <WorkLink workspaceId={workspaceId} />,
            authors.length > 0 && `Worked on by ${authors.join(", ")}`,
          ),
        )}
        {picked && panel("new", "New group", [], mover(null, "a new group"))}
      </ul>
    </Dialog>
  );
}
