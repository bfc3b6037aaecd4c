import { useQuery } from "@tanstack/react-query";
import { LogOut, RefreshCw } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { StudentView } from "../../../server/classroom/views.ts";
import { Form } from "../../_account/form.tsx";
import { useMe } from "../../_account/me.ts";
import { SignInHere } from "../../_account/sign-in-here.tsx";
import { signOut } from "../../_account/sign-out.ts";
import { api, messageOf } from "../../_client/api.ts";
import { Button } from "../../_ui/button.tsx";
import { Dialog } from "../../_ui/dialog.tsx";
import { Notice } from "../../_ui/notice.tsx";
import { Working } from "../../_ui/working.tsx";
import { PersonalCode } from "../personal-code.tsx";
import { leaveClass } from "../../_account/hand-in.ts";

type Props = { view: StudentView; onClose: () => void };

/** Who this browser is in the class, and how to be them elsewhere or to stop being them here. */
export function YouDialog({ view: { me, class: course }, onClose }: Props): ReactNode {
  const classId = course.id;
  const email = useMe().data?.user?.email;
  const [asking, ask] = useState<"renew" | "leave" | null>(null);
  const { data, error, refetch } = useQuery({
    queryKey: ["student.personalCode", me.id],
    queryFn: () => api.student.personalCode.mutate({ classId }),
    gcTime: 0,
  });
  if (asking === "renew") {
    const renew = async (): Promise<void> => {
      await api.student.renewPersonalCode.mutate({ classId });
      await refetch();
      ask(null);
    };
    return (
      <Dialog
        title="Get a new personal code?"
        description="The old one stops working, and every other browser or account stops being you in this class. Your work and grades stay."
        onClose={() => ask(null)}
      >
        <Form action="Get a new code" submit={renew} />
      </Dialog>
    );
  }
  if (asking === "leave")
    return (
      <Dialog
        title="Leave on this device?"
        description={`${me.name} stays in the class with all their work and grades. To get back in, use the personal code${data ? ` ${data.code}` : ""}, or ask the instructor.`}
        onClose={() => ask(null)}
      >
        <Form action="Leave" submit={() => leaveClass(classId).then(() => location.replace("/join"))} />
      </Dialog>
    );
  return (
    <Dialog
      title={`You are ${me.name}`}
      description="To go on from another device, scan this or enter the code on the join page. Keep it to yourself: whoever has it can work as you."
      onClose={onClose}
    >
      {data ? (
        <PersonalCode {...data} />
      ) : error ? (
        <Notice tone="bad">{messageOf(error)}</Notice>
      ) : (
        <Working label="Getting your code…" />
      )}
      <p className="wrap-anywhere text-muted">
        {email ? `You can also sign in anywhere as ${email}.` : "Or sign in, and your work follows your account."}
      </p>
      <div className="flex flex-wrap gap-2">
        <SignInHere />
        {email && <Button onClick={() => void signOut()}>Sign out</Button>}
        <Button icon={RefreshCw} onClick={() => ask("renew")}>
          New code
        </Button>
        <Button icon={LogOut} onClick={() => ask("leave")}>
          Not you? Leave
        </Button>
      </div>
    </Dialog>
  );
}
