import { useState, type ReactNode } from "react";
import type { Person } from "../../../server/classroom/views.ts";
import { useMe } from "../../_account/me.ts";
import { signOut } from "../../_account/sign-out.ts";
import { leave } from "../../_account/attended.ts";
import { BigButton, SignInLink, Step } from "./parts.tsx";

type Props = { classId: string; me: Person; onYes: () => Promise<void>; onLeft: () => Promise<void> };

function NotYou({ classId, me, onLeft, onBack }: Omit<Props, "onYes"> & { onBack: () => void }): ReactNode {
  const { data } = useMe();
  const email = data?.user?.email;
  const leaveFirst = (): Promise<void> => leave(classId).then(onLeft);
  const back = <BigButton onClick={onBack}>Back</BigButton>;
  if (!data) return null;
  if (!email)
    return (
      <Step title={`Not ${me.name}?`} action="Leave, and join as yourself" submit={leaveFirst} otherwise={back}>
        <p>
          {me.name} stays in the class with all their work and grades, and can get back in with their personal code or
          by asking the instructor.
        </p>
      </Step>
    );
  return (
    <>
      <Step title={`Not ${me.name}?`} action="Sign out" submit={() => signOut(location.pathname)}>
        <p>
          This browser is signed in as <strong>{email}</strong>. If that account is not yours, sign out and join as
          yourself.
        </p>
      </Step>
      <Step action="Leave, and join as yourself" submit={leaveFirst} otherwise={back}>
        <p>If it is yours, leave. {me.name} stays in the class with all their work and grades.</p>
      </Step>
    </>
  );
}

/** This browser is in the class already, but whoever sits at it now may be someone else. */
export function Held({ onYes, ...props }: Props): ReactNode {
  const [isDenied, setDenied] = useState(false);
  const { name } = props.me;
  const { data } = useMe();
  const otherwise = (
    <>
      <BigButton onClick={() => setDenied(true)}>Not you?</BigButton>
      {data && !data.user?.email && (
        <p className="text-muted">
          If it is you: <SignInLink next={`/learn/${props.classId}`} />, and your work follows your account.
        </p>
      )}
    </>
  );
  if (isDenied) return <NotYou {...props} onBack={() => setDenied(false)} />;
  return (
    <Step title="Is that you?" action={`Go on as ${name}`} submit={onYes} otherwise={otherwise}>
      <p>
        This browser is in the class as <strong>{name}</strong>.
      </p>
    </Step>
  );
}
