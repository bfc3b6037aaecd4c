import { useState, type ReactNode } from "react";
import type { ClassView } from "../../../server/classroom/views.ts";
import { Form } from "../../_account/form.tsx";
import { api } from "../../_client/api.ts";
import { Dialog } from "../../_ui/dialog.tsx";
import { Select } from "../../_ui/fields.tsx";
import { Labelled } from "../../_ui/labelled.tsx";
import { reload } from "../queries.ts";
import { dateAndTime } from "../../_ui/dates.ts";

type Props = { view: ClassView; student: ClassView["students"][number]; onClose: () => void };

export function MergeDialog({ view: { id: classId, students }, student, onClose }: Props): ReactNode {
  const [intoId, setIntoId] = useState(student.namesakeId ?? "");
  const others = students
    .filter(({ id }) => id !== student.id)
    .sort((a, b) => a.name.localeCompare(b.name))
    .map(({ id, name, joinedAt }) => [id, `${name} (joined ${dateAndTime(joinedAt)})`] as const);
  async function merge(): Promise<void> {
    await api.class.mergeStudents.mutate({ classId, studentId: student.id, intoId });
    onClose();
    await reload();
  }
  return (
    <Dialog
      title={`Merge ${student.name} into another student`}
      description="For one person who joined twice. The row that you choose keeps its name, and gets the answers, attempts and devices of both. This cannot be undone."
      onClose={onClose}
    >
      <Form action="Merge the two" submit={merge}>
        <Labelled label="The same person as">
          {(id) => (
            <Select
              id={id}
              required
              value={intoId}
              options={[["", "Choose a student"], ...others]}
              onChange={setIntoId}
              className="w-full"
            />
          )}
        </Labelled>
      </Form>
    </Dialog>
  );
}
