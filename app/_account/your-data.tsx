import { useMutation } from "@tanstack/react-query";
import { Download, Trash2 } from "lucide-react";
import { useId, useState, type ReactNode } from "react";
import { api, messageOf } from "../_client/api.ts";
import { download } from "../_client/download.ts";
import { Button } from "../_ui/button.tsx";
import { Notice } from "../_ui/notice.tsx";
import { DeleteAccount } from "./delete-account.tsx";
import type { Me } from "./me.ts";

async function downloadData(): Promise<string[]> {
  const { name, mediaType, base64, remarks } = await api.account.export.mutate();
  download(name, new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], { type: mediaType }));
  return remarks;
}

export function YourData({ user }: { user: NonNullable<Me["user"]> }): ReactNode {
  const heading = useId();
  const [isDeleting, setDeleting] = useState(false);
  const { mutate, isPending, error, data: remarks } = useMutation({ mutationFn: downloadData });
  return (
    <section aria-labelledby={heading} className="mt-4 space-y-4 rounded-2xl border bg-surface p-6">
      <div className="space-y-1">
        <h2 id={heading} className="text-base font-semibold">
          {user.email ? "Your data" : "Your data as a guest"}
        </h2>
        <p className="text-muted">One ZIP file holds your profile, workspaces, exercises and attempts.</p>
      </div>
      {error && <Notice tone="bad">{messageOf(error)}</Notice>}
      {remarks?.map((remark) => (
        <Notice key={remark} tone="warn">
          {remark}
        </Notice>
      ))}
      <div className="grid gap-2">
        <Button icon={Download} aria-disabled={isPending} onClick={() => isPending || mutate()}>
          {isPending ? "Packing your data…" : "Download your data"}
        </Button>
        <Button icon={Trash2} onClick={() => setDeleting(true)}>
          Delete your account
        </Button>
      </div>
      {isDeleting && <DeleteAccount hasPassword={user.hasPassword} onClose={() => setDeleting(false)} />}
    </section>
  );
}
