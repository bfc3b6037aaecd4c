import type { ReactNode } from "react";
import { QrCode } from "../_ui/qr-code.tsx";
import { joinAddress } from "./join-link.ts";

export function PersonalCode({ code, joinOrigin }: { code: string; joinOrigin: string | null }): ReactNode {
  return (
    <div className="flex flex-col items-center gap-2">
      <QrCode
        text={`${joinAddress(joinOrigin)}#me=${code}`}
        label="QR code for going on from another device"
        className="w-48 rounded-xl border"
      />
      <p aria-label="Personal code" className="text-2xl font-bold tracking-wider text-accent select-all">
        {code}
      </p>
    </div>
  );
}
