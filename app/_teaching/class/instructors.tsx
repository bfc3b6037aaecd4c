import { Plus, X } from "lucide-react";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import type { ClassView } from "../../../server/classroom/views.ts";
import { api } from "../../_client/api.ts";
import { Button, IconButton } from "../../_ui/button.tsx";
import { useAsk } from "../ask.tsx";
import { Row, Rows, Section } from "../parts.tsx";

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
