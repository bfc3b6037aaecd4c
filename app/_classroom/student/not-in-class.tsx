import { useEffect, useEffectEvent, type ReactNode } from "react";
import { SignInHere } from "../../_account/sign-in-here.tsx";
import { PageMessage } from "../../_ui/page-message.tsx";
import { Opening } from "../../_workspace/opening.tsx";
import { useAttended } from "../../_account/attended.ts";
import { Link } from "../../_ui/link.tsx";

/** Keeps a page that is refused again and again from asking without pause. */
const RETURN_MS = 300;

type Props = { classId: string; wasIn: boolean; onReturn: () => void };

/** A page is also refused when its student is merged into another, or its guest signs in. Then it only has to ask again. */
export function NotInClass({ classId, wasIn, onReturn }: Props): ReactNode {
  const { data, isPending } = useAttended();
  const isIn = !!data?.some(({ id }) => id === classId);
  const goBack = useEffectEvent(onReturn);
  useEffect(() => {
    const timer = isIn ? setTimeout(() => goBack(), RETURN_MS) : undefined;
    return () => clearTimeout(timer);
  }, [isIn]);
  if (isPending || isIn) return <Opening label="Opening the class…" />;
  const ways = (
    <>
      <Link href="/join" className="font-medium text-accent underline">
        Join with a code
      </Link>
      <SignInHere />
    </>
  );
  return (
    <PageMessage title={wasIn ? "You are no longer in this class" : "You are not in this class"} action={ways}>
      If you have been, your work is kept. Enter your personal code, or the class code and the same name.
    </PageMessage>
  );
}
