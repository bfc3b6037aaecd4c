import { useState, type ReactNode } from "react";
import { useMe } from "../../_account/me.ts";
import { api, messageOf } from "../../_client/api.ts";
import { MAX_NAME_LENGTH } from "../../_client/identity.ts";
import { Logo } from "../../_ui/logo.tsx";
import { Notice } from "../../_ui/notice.tsx";
import { useAttended } from "../../_account/attended.ts";
import { Link } from "../../_ui/link.tsx";
import { Awaiting } from "./awaiting.tsx";
import { Held } from "./held.tsx";
import { BigButton, BigField, LINK, SignInLink, Step } from "./parts.tsx";
import { PersonalCodeForm, Resuming } from "./resuming.tsx";
import { useJoining } from "./use-joining.ts";

function YourClasses(): ReactNode {
  const { data } = useAttended();
  if (!data?.length) return null;
  return (
    <nav aria-label="Your classes" className="space-y-2 border-t pt-5">
      <h2 className="text-muted">Or go back to</h2>
      {data.map(({ id, name, joinedAs }) => (
        <Link key={id} href={`/learn/${id}`} className="block truncate rounded-lg border bg-surface p-3">
          <span className="font-medium">{name}</span> <span className="text-muted">as {joinedAs}</span>
        </Link>
      ))}
    </nav>
  );
}

function WaysBack({ next, onPersonalCode }: { next: string; onPersonalCode: () => void }): ReactNode {
  const { data } = useMe();
  return (
    <p className="text-muted">
      Joined before?{" "}
      {!data?.user?.email && (
        <>
          <SignInLink next={next} /> or{" "}
        </>
      )}
      <button type="button" onClick={onPersonalCode} className={LINK}>
        {data?.user?.email ? "Use" : "use"} your personal code
      </button>
      .
    </p>
  );
}

/** `linked` is the code that came in the address, from a QR code or a link. */
export function JoinPage({ linked = "" }: { linked?: string }): ReactNode {
  const { door, isLooking, error, show, join, enter } = useJoining(linked);
  const [typedCode, setCode] = useState(linked);
  const [name, setName] = useState("");
  const [asksPersonal, askPersonal] = useState(false);
  /** The name that this person has said is someone else's. */
  const [taken, setTaken] = useState<string | null>(null);
  const code = typedCode.trim();

  function screen(): ReactNode {
    if (asksPersonal) return <PersonalCodeForm onFound={show} onClose={() => askPersonal(false)} />;
    if (door?.codeOf) return <Resuming door={door} student={door.codeOf} enter={enter} />;
    if (door?.me) {
      const onLeft = async (): Promise<void> => {
        show({ ...door, me: null, claim: null, namesake: undefined });
        if (name.trim()) await join(door.code, name.trim());
      };
      return <Held classId={door.class.id} me={door.me} onYes={() => enter(door.class.id)} onLeft={onLeft} />;
    }
    const backToName = (): void => door && show({ ...door, claim: null, namesake: undefined });
    if (door?.claim) {
      const classId = door.class.id;
      return (
        <Awaiting classId={classId} claim={door.claim} onLetIn={() => void enter(classId)} onGiveUp={backToName} />
      );
    }
    if (door?.namesake) {
      const { name: theirs } = door.namesake;
      const deny = (): void => {
        setTaken(theirs);
        backToName();
      };
      return (
        <Step
          key="namesake"
          title="Is that you?"
          action="Yes, ask my instructor to let me in"
          submit={async () => show({ ...door, ...(await api.student.claim.mutate({ code: door.code, name: theirs })) })}
          otherwise={<BigButton onClick={deny}>No, I am someone else</BigButton>}
        >
          <p>
            <strong>{theirs}</strong> has joined this class already, in another browser or at another address. If that
            is you, your work and grades are waiting.
          </p>
        </Step>
      );
    }
    return (
      <Step key="name" action="Join" submit={() => join(code, name.trim())}>
        {(!linked || error) && (
          <BigField
            isCode
            autoFocus
            label="Class code"
            value={typedCode}
            onChange={({ target }) => setCode(target.value)}
          />
        )}
        {error && code === linked && <Notice tone="bad">{messageOf(error)}</Notice>}
        {door?.class.locked && (
          <Notice tone="warn">This class is locked to newcomers. If you have joined before, give the same name.</Notice>
        )}
        {taken && (
          <Notice tone="info">The class has a {taken}. Add your surname or an initial, to tell you apart.</Notice>
        )}
        <BigField
          label="Your name"
          autoFocus={linked !== "" || taken !== null}
          autoComplete="name"
          pattern=".*\S.*"
          maxLength={MAX_NAME_LENGTH}
          value={name}
          onChange={({ target }) => setName(target.value)}
        />
      </Step>
    );
  }

  const isKnown = !!door?.me || !!door?.codeOf;
  return (
    <main aria-busy={isLooking} className="mx-auto flex min-h-dvh max-w-sm flex-col gap-6 p-6 sm:justify-center">
      <Logo named />
      <h1 className="text-2xl font-semibold wrap-anywhere">Join {door?.class.name ?? "a class"}</h1>
      {screen()}
      {!asksPersonal && !isKnown && (
        <WaysBack
          next={door || linked ? `/join/${door?.code.replace(/[^\w-]/g, "") ?? linked}` : "/join"}
          onPersonalCode={() => askPersonal(true)}
        />
      )}
      {!isKnown && <YourClasses />}
    </main>
  );
}
