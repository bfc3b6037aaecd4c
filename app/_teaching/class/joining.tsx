import { clsx } from "clsx";
import { Lock, LockOpen, Maximize2, RefreshCw } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { ClassHeader } from "../../../server/classroom/views.ts";
import { joinAddress, useJoinLink } from "../../_classroom/join-link.ts";
import { api } from "../../_client/api.ts";
import { Button, IconButton } from "../../_ui/button.tsx";
import { CopyField } from "../../_ui/copy-field.tsx";
import { Dialog } from "../../_ui/dialog.tsx";
import { QrCode } from "../../_ui/qr-code.tsx";
import { useAsk } from "../ask.tsx";
import { Section } from "../parts.tsx";
import { useChange } from "../queries.ts";

export function Joining({ header }: { header: ClassHeader }): ReactNode {
  const { id: classId, code, locked, joinOrigin } = header;
  const change = useChange();
  const [dialog, ask] = useAsk();
  const [isEnlarged, setEnlarged] = useState(false);
  const page = joinAddress(joinOrigin);
  const link = useJoinLink(header);
  const renew = (): void =>
    ask({
      title: "Replace the join code?",
      description: "The old code and link stop working. Students who have joined keep their place.",
      action: "Replace the code",
      submit: () => api.class.renewCode.mutate({ classId }),
    });
  return (
    <Section
      title="Joining"
      actions={
        <div className="flex">
          <IconButton icon={RefreshCw} label="New join code" onClick={renew} />
          <IconButton icon={Maximize2} label="Show the code large" onClick={() => setEnlarged(true)} />
        </div>
      }
    >
      <div className="space-y-4 rounded-xl border bg-surface p-4">
        <div className="text-center">
          <output
            aria-label="Join code"
            className={clsx("text-3xl font-semibold tracking-widest", locked && "text-muted line-through")}
          >
            {code}
          </output>
          {locked ? (
            <p className="mt-2 text-muted">Joining is locked. Students who have joined keep their place.</p>
          ) : (
            <QrCode text={link} label="QR code of the join link" className="mx-auto mt-2 w-44 rounded-lg" />
          )}
        </div>
        <CopyField label="Join link" value={link} />
        <Button
          icon={locked ? LockOpen : Lock}
          className="w-full"
          onClick={() => change(() => api.class.update.mutate({ classId, locked: !locked }))}
        >
          {locked ? "Unlock joining" : "Lock joining"}
        </Button>
      </div>
      {isEnlarged && (
        <Dialog wide title={`Join at ${page.replace(/^https?:\/\//, "")}`} onClose={() => setEnlarged(false)}>
          <p className="text-center text-4xl font-semibold tracking-widest sm:text-8xl">{code}</p>
          <QrCode text={link} label="QR code of the join link" className="mx-auto w-[55vh] max-w-full rounded-xl" />
        </Dialog>
      )}
      {dialog}
    </Section>
  );
}
