import { Plus, X } from "lucide-react";
import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import type { ClassView, Person } from "../../../server/classroom/views.ts";
import { api } from "../../_client/api.ts";
import { Button, IconButton } from "../../_ui/button.tsx";
import { Input } from "../../_ui/fields.tsx";
import { useAsk } from "../ask.tsx";
import { Row, Rows, Section } from "../parts.tsx";
import { dateAndTime } from "../words.ts";

const SHOWN_AT_FIRST = 12;

export function Roster({ view: { id: classId, students } }: { view: ClassView }): ReactNode {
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
          <Row key={student.id} title={student.name} about={`Joined ${dateAndTime(student.joinedAt)}`}>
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
    </Section>
  );
}

export function Instructors({ view: { id: classId, instructors } }: { view: ClassView }): ReactNode {
  const router = useRouter();
  const [dialog, ask] = useAsk();
  const add = (): void =>
    ask({
      title: "Add a co-teacher",
      description: "They need an account here, and can do all that you can in this class.",
      action: "Add",
      field: { label: "Email", type: "email" },
      submit: (email) => api.class.addInstructor.mutate({ classId, email }),
    });
  const remove = ({ userId, name, isYou }: ClassView["instructors"][number]): void =>
    ask({
      title: isYou ? "Leave this class?" : `Remove ${name}?`,
      description: "Only one of its teachers can undo this.",
      action: isYou ? "Leave" : "Remove from the class",
      async submit() {
        await api.class.removeInstructor.mutate({ classId, userId });
        if (isYou) router.replace("/teach");
      },
    });
  return (
    <Section
      title="Teachers"
      actions={
        <Button look="quiet" icon={Plus} onClick={add}>
          Add a co-teacher
        </Button>
      }
    >
      <Rows>
        {instructors.map((each) => (
          <Row key={each.userId} title={each.isYou ? `${each.name} (you)` : each.name} about={each.email}>
            {instructors.length > 1 && (
              <IconButton icon={X} label={`Remove ${each.name}`} onClick={() => remove(each)} />
            )}
          </Row>
        ))}
      </Rows>
      {dialog}
    </Section>
  );
}
