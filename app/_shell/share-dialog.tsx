import { useQueryClient } from "@tanstack/react-query";
import { Link2, Link2Off, QrCode as QrIcon } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import { useAction } from "../_account/action.ts";
import { Members } from "../_account/members.tsx";
import { api } from "../_client/api.ts";
import { trpc } from "../_client/queries.ts";
import { pathOf } from "../_client/workspace-path.ts";
import { Button, IconButton } from "../_ui/button.tsx";
import { CopyField } from "../_ui/copy-field.tsx";
import { Dialog } from "../_ui/dialog.tsx";
import { Notice } from "../_ui/notice.tsx";
import { QrCode } from "../_ui/qr-code.tsx";
import type { Link } from "../_workspace/session.tsx";
import { accessKey } from "../_workspace/workspace-page.tsx";

const isThisComputer = (): boolean => /^(localhost|127\.[\d.]+|\[::1\])$/.test(location.hostname);

const LINKS = {
  editor: { label: "Edit link", noun: "edit link", help: "to work together" },
  commenter: { label: "Comment link", noun: "comment link", help: "to comment only" },
  viewer: { label: "View link", noun: "view link", help: "to watch only" },
};

type RowProps = { id: string; role: keyof typeof LINKS; url: string | null; isOwner: boolean };

function LinkRow({ id, role, url, isOwner }: RowProps): ReactNode {
  const { label, noun, help } = LINKS[role];
  const [panel, setPanel] = useState<"code" | "revoke" | null>(null);
  const toggle = (to: typeof panel): void => setPanel(panel === to ? null : to);
  const act = useAction(accessKey(id), trpc.sharing.members.queryKey({ id }));
  const change = (how: "renewLink" | "revokeLink"): void =>
    act(async () => {
      await api.sharing[how].mutate({ id, role });
      setPanel(null);
    });

  if (!url) {
    return (
      <div className="flex min-h-9 items-center justify-between gap-2">
        <p className="text-muted">The {noun} is turned off.</p>
        {isOwner && (
          <Button icon={Link2} onClick={() => change("renewLink")}>
            New {noun}
          </Button>
        )}
      </div>
    );
  }
  return (
    <div className="space-y-2">
      <div className="flex items-end gap-1">
        <div className="min-w-0 flex-1">
          <CopyField label={label} help={help} value={url} />
        </div>
        <IconButton
          icon={QrIcon}
          label={`QR code for ${role}s`}
          aria-pressed={panel === "code"}
          onClick={() => toggle("code")}
        />
        {isOwner && (
          <IconButton
            icon={Link2Off}
            label={`Revoke for ${role}s`}
            aria-pressed={panel === "revoke"}
            onClick={() => toggle("revoke")}
          />
        )}
      </div>
      {panel === "code" && (
        <QrCode text={url} label={`QR code of the ${noun}`} className="mx-auto w-72 max-w-full rounded-xl border" />
      )}
      {panel === "revoke" && (
        <Notice tone="warn">
          Everyone who came by this link loses it at once.
          <div className="mt-2 flex flex-wrap gap-2">
            <Button onClick={() => change("renewLink")}>Replace the link</Button>
            <Button onClick={() => change("revokeLink")}>Turn it off</Button>
          </div>
        </Notice>
      )}
    </div>
  );
}

export function ShareDialog({ link: { id, access }, onClose }: { link: Link; onClose: () => void }): ReactNode {
  const client = useQueryClient();
  // An owner may have replaced a link since this page was opened.
  useEffect(() => void client.invalidateQueries({ queryKey: accessKey(id) }), [client, id]);
  // On a classmate's computer, "localhost" would mean their own.
  const origin = (isThisComputer() && access.lanOrigin) || location.origin;
  const urlOf = (token: string | null): string | null => token && origin + pathOf(id, token);
  const isOwner = access.role === "owner";
  return (
    <Dialog
      title="Share this workspace"
      description="Anyone with a link can open it, without an account."
      onClose={onClose}
    >
      {(isOwner || access.role === "editor") && (
        <LinkRow id={id} role="editor" url={urlOf(access.editToken)} isOwner={isOwner} />
      )}
      {(isOwner || access.commentToken) && (
        <LinkRow id={id} role="commenter" url={urlOf(access.commentToken ?? null)} isOwner={isOwner} />
      )}
      <LinkRow id={id} role="viewer" url={urlOf(access.viewToken)} isOwner={isOwner} />
      {origin !== location.origin && (
        <p className="text-muted">These links work on the same network as this computer.</p>
      )}
      {isOwner && <Members id={id} />}
    </Dialog>
  );
}
