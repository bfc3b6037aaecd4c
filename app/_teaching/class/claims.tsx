import { UserCheck } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { Claim } from "../../../server/classroom/views.ts";
import { Banner } from "../../_classroom/banner.tsx";
import { api } from "../../_client/api.ts";
import { Button } from "../../_ui/button.tsx";
import { counted } from "../../_ui/counted.ts";
import { Dialog } from "../../_ui/dialog.tsx";
import { Row, Rows } from "../parts.tsx";
import { useChange } from "../queries.ts";

/** Why a claim needs a look of its own. */
function warningAbout({ id, student, knownAs, isOnline }: Claim, all: Claim[]): string | null {
  if (knownAs) return `They are in the class as ${knownAs.name}, and this merges the two.`;
  if (all.some((other) => other.id !== id && other.student.id === student.id)) return "Someone else says so too.";
  return isOnline ? `${student.name} is online on another device.` : null;
}

/** The people who say that they are a student of the class, for an instructor to let in. */
export function Claims({ classId, claims }: { classId: string; claims: Claim[] }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const change = useChange();
  const [first] = claims;
  if (!first) {
    if (isOpen) setOpen(false);
    return null;
  }
  const answer = (some: Claim[], confirmed: boolean): void =>
    change(() => api.class.answerClaims.mutate({ classId, claimIds: some.map(({ id }) => id), confirmed }));
  const about = (claim: Claim): string =>
    [claim.knownAs ? null : `Their screen shows ${claim.number}.`, warningAbout(claim, claims)]
      .filter(Boolean)
      .join(" ");
  const buttons = (claim: Claim): ReactNode => (
    <div className="flex gap-1">
      <Button aria-label={`Let in as ${claim.student.name}`} onClick={() => answer([claim], true)}>
        Let in
      </Button>
      <Button look="quiet" aria-label={`Refuse as ${claim.student.name}`} onClick={() => answer([claim], false)}>
        Refuse
      </Button>
    </div>
  );
  const plain = claims.filter((claim) => !warningAbout(claim, claims));
  return (
    <>
      {claims.length === 1 ? (
        <Banner icon={UserCheck} actions={buttons(first)}>
          Someone asks to go on as <strong>{first.student.name}</strong>. {about(first)}
        </Banner>
      ) : (
        <Banner icon={UserCheck} actions={<Button onClick={() => setOpen(true)}>See who</Button>}>
          {claims.length} people ask to go on from another device.
        </Banner>
      )}
      {isOpen && (
        <Dialog
          title="Who asks to go on"
          description="Whoever you let in gets that student’s work and grades. If in doubt, ask for the number on their screen."
          onClose={() => setOpen(false)}
        >
          {plain.length > 1 && (
            <Button look="primary" className="w-full" onClick={() => answer(plain, true)}>
              {plain.length === claims.length
                ? `Let in all ${plain.length}`
                : `Let in ${plain.length}, and leave ${counted(claims.length - plain.length, "doubtful one")}`}
            </Button>
          )}
          <Rows>
            {claims.map((claim) => (
              <Row key={claim.id} title={claim.student.name} about={about(claim)}>
                {buttons(claim)}
              </Row>
            ))}
          </Rows>
        </Dialog>
      )}
    </>
  );
}
