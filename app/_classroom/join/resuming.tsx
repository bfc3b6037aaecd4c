import { useState, type ReactNode } from "react";
import type { Person } from "../../../server/classroom/views.ts";
import { api } from "../../_client/api.ts";
import { Notice } from "../../_ui/notice.tsx";
import { leave } from "../../_account/attended.ts";
import { BigButton, BigField, Step } from "./parts.tsx";
import { knock, type Door } from "./use-joining.ts";

export function PersonalCodeForm({
  onFound,
  onClose,
}: {
  onFound: (door: Door) => void;
  onClose: () => void;
}): ReactNode {
  const [code, setCode] = useState("");
  async function find(): Promise<void> {
    const door = await knock(code.trim());
    if (!door.codeOf) throw new Error("That is the class’s code. A personal code has 12 letters and digits.");
    onFound(door);
    onClose();
  }
  return (
    <Step action="Go on" submit={find} otherwise={<BigButton onClick={onClose}>Back</BigButton>}>
      <BigField isCode autoFocus label="Personal code" value={code} onChange={({ target }) => setCode(target.value)} />
      <p className="text-muted">
        To see it, press your name on a device where you are in the class. Your instructor can also give you a new one.
      </p>
    </Step>
  );
}

type Props = { door: Door; student: Person; enter: (classId: string) => Promise<void> };

/** Asks before a personal code takes effect, since a link to one may have come from someone else. */
export function Resuming({ door: { code, me, class: course }, student, enter }: Props): ReactNode {
  const other = me && me.id !== student.id ? me : null;
  async function resume(): Promise<void> {
    if (other) await leave(course.id);
    await enter((await api.student.resume.mutate({ code })).classId);
  }
  const startOver = (): void => {
    history.replaceState(null, "", location.pathname);
    location.reload();
  };
  return (
    <Step
      title="Is that you?"
      action={`Go on as ${student.name}`}
      submit={resume}
      otherwise={<BigButton onClick={startOver}>Not you?</BigButton>}
    >
      <p>
        This is the personal code of <strong>{student.name}</strong>.
      </p>
      {other && (
        <Notice tone="warn">
          This browser will stop being {other.name}, whose work and grades stay in the class. If you are both, ask your
          instructor to merge the two.
        </Notice>
      )}
    </Step>
  );
}
