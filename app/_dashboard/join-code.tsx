import type { ReactNode } from "react";
import type { Dashboard } from "../../server/classroom/views.ts";
import { Notice } from "../_ui/notice.tsx";
import { QrCode } from "../_ui/qr-code.tsx";
import { joinAddress, useJoinLink } from "../_classroom/join-link.ts";

/** How to join, to be read from the back of a room. */
export function JoinCode({ dashboard: { class: course, students } }: { dashboard: Dashboard }): ReactNode {
  const address = joinAddress(course.joinOrigin);
  const link = useJoinLink(course);
  return (
    <div className="m-auto flex flex-wrap items-center justify-center gap-x-12 gap-y-6 py-4">
      <div className="space-y-3 text-center">
        <p className="text-xl wrap-anywhere sm:text-2xl">
          Go to <strong>{address.replace(/^https:\/\//, "")}</strong>
        </p>
        <p data-testid="join-code" className="text-5xl font-bold tracking-widest text-accent sm:text-7xl">
          {course.code}
        </p>
        <p className="text-lg text-muted">
          {students.length === 0 ? "Nobody has" : `${students.length} ${students.length === 1 ? "has" : "have"}`}{" "}
          joined.
        </p>
        {course.locked && <Notice tone="warn">Joining is locked.</Notice>}
      </div>
      <QrCode text={link} label="QR code for joining" className="w-80 max-w-full rounded-2xl border" />
    </div>
  );
}
