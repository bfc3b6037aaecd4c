import { Ellipsis, KeyRound, Merge, Pencil, X } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { ClassView, Person } from "../../../server/classroom/views.ts";
import { PersonalCode } from "../../_classroom/personal-code.tsx";
import { api } from "../../_client/api.ts";
import { MAX_NAME_LENGTH } from "../../_client/identity.ts";
import { Button, IconButton } from "../../_ui/button.tsx";
import { Dialog } from "../../_ui/dialog.tsx";
import { Input } from "../../_ui/fields.tsx";
import { Menu } from "../../_ui/menu.tsx";
import { useAsk } from "../ask.tsx";
import { Row, Rows, Section } from "../parts.tsx";
import { dateAndTime } from "../../_ui/dates.ts";
import { MergeDialog } from "./merge-dialog.tsx";

const SHOWN_AT_FIRST = 12;

type Student = ClassView["students"][number];

export function Roster({ view }: { view: ClassView }): ReactNode {
  const { id: classId, students, joinOrigin } = view;
  const [merging, setMerging] = useState<Student | null>(null);
  const [issued, setIssued] = useState<{ name: string; code: string } | null>(null);
  const [dialog, ask] = useAsk();
  const [search, setSearch] = useState("");
  const [showsAll, setShowsAll] = useState(false);
  const found = students.filter(({ name }) => name.toLowerCase().includes(search.trim().toLowerCase()));
  const shown = showsAll ? found : found.slice(0, SHOWN_AT_FIRST);
  const remove = ({ id: studentId, name }: Person): void =>
    ask({
      title: `Remove ${name}?`,
      description: "They leave the class and its gradebook at once. Lock joining to keep them from joining again.",
      action: "Remove from the class",
      submit: () => api.class.removeStudent.mutate({ classId, studentId }),
    });
  const rename = ({ id: studentId, name }: Person): void =>
    ask({
      title: `Rename ${name}`,
      action: "Rename",
      field: { label: "Name", defaultValue: name, maxLength: MAX_NAME_LENGTH },
      submit: (name) => api.class.renameStudent.mutate({ classId, studentId, name }),
    });
  const issueCode = ({ id: studentId, name }: Person): void =>
    ask({
      title: `Give ${name} a new personal code?`,
      description: `Every browser and account stops being ${name} until it enters the new code. Their work and grades stay.`,
      action: "Make a new code",
      submit: async () => setIssued({ name, ...(await api.class.renewPersonalCode.mutate({ classId, studentId })) }),
    });
  return (
    <Section
      title={students.length > 0 ? `Students (${students.length})` : "Students"}
      actions={
        (students.length > SHOWN_AT_FIRST || search) && (
          <Input
            type="search"
            aria-label="Search the students"
            placeholder="Search"
            value={search}
            onChange={(event) => setSearch(event.target.value)}
          />
        )
      }
    >
      <Rows empty={search ? "Nobody has that name." : "Nobody has joined yet. Show your students the code."}>
        {shown.map((student) => (
          <Row
            key={student.id}
            title={student.name}
            about={`Joined ${dateAndTime(student.joinedAt)}${student.namesakeId ? " · Same name as an earlier student" : ""}`}
          >
            {student.namesakeId && <Button onClick={() => setMerging(student)}>Merge</Button>}
            <Menu
              items={[
                { label: "Rename", icon: Pencil, run: () => rename(student) },
                { label: "Merge into another student", icon: Merge, run: () => setMerging(student) },
                { label: "New personal code", icon: KeyRound, run: () => issueCode(student) },
              ]}
            >
              <IconButton icon={Ellipsis} label={`Options for ${student.name}`} />
            </Menu>
            <IconButton icon={X} label={`Remove ${student.name}`} onClick={() => remove(student)} />
          </Row>
        ))}
      </Rows>
      {shown.length < found.length && (
        <Button look="quiet" onClick={() => setShowsAll(true)}>
          Show {found.length - shown.length} more
        </Button>
      )}
      {dialog}
      {merging && <MergeDialog view={view} student={merging} onClose={() => setMerging(null)} />}
      {issued && (
        <Dialog
          title={`The personal code of ${issued.name}`}
          description="Give it to them alone. They scan it, or enter it on the join page."
          onClose={() => setIssued(null)}
        >
          <PersonalCode code={issued.code} joinOrigin={joinOrigin} />
        </Dialog>
      )}
    </Section>
  );
}
