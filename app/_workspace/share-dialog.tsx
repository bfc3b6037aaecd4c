import type { ReactNode } from "react";
import { pathOf } from "../_client/recent.ts";
import { CopyField } from "../_ui/copy-field.tsx";
import { Dialog } from "../_ui/dialog.tsx";
import type { Link } from "./session.tsx";

const isThisComputer = (): boolean => /^(localhost|127\.[\d.]+|\[::1\])$/.test(location.hostname);

export function ShareDialog({ link: { id, access }, onClose }: { link: Link; onClose: () => void }): ReactNode {
  // On a classmate's computer, "localhost" would mean their own.
  const origin = (isThisComputer() && access.lanOrigin) || location.origin;
  return (
    <Dialog
      title="Share this workspace"
      description="Anyone with a link can open it, without an account."
      onClose={onClose}
    >
      {access.editToken && (
        <CopyField label="Edit link" help="to work together" value={origin + pathOf(id, access.editToken)} />
      )}
      <CopyField
        label="View link"
        help="to watch without changing anything"
        value={origin + pathOf(id, access.viewToken)}
      />
      {origin !== location.origin && (
        <p className="text-muted">These links work on the same network as this computer.</p>
      )}
    </Dialog>
  );
}
