import { useQuery } from "@tanstack/react-query";
import { X } from "lucide-react";
import { useState, type ReactNode } from "react";
import { api, messageOf } from "../_client/api.ts";
import { trpc } from "../_client/queries.ts";
import { Button, IconButton } from "../_ui/button.tsx";
import { Input, Select } from "../_ui/fields.tsx";
import { Notice } from "../_ui/notice.tsx";
import { Working } from "../_ui/working.tsx";
import { useAction } from "./action.ts";
import { useMe } from "./me.ts";

const ROLES = [
  ["owner", "Owner"],
  ["editor", "Editor"],
  ["commenter", "Commenter"],
  ["viewer", "Viewer"],
] as const;
const BY_LINK = {
  editor: "Can edit while the edit link lasts",
  commenter: "Can comment while the comment link lasts",
  viewer: "Can view while the view link lasts",
};

/** The owner's list of who can open a workspace. */
export function Members({ id }: { id: string }): ReactNode {
  const { data, error } = useQuery(trpc.sharing.members.queryOptions({ id }));
  const act = useAction(trpc.sharing.members.queryKey({ id }));
  const myId = useMe().data?.user?.id;
  const [email, setEmail] = useState("");
  const [role, setRole] = useState<(typeof ROLES)[number][0]>("editor");
  return (
    <section className="space-y-2 border-t pt-4">
      <h3 className="font-medium">People</h3>
      <form
        className="flex gap-2"
        onSubmit={(event) => {
          event.preventDefault();
          act(() => api.sharing.add.mutate({ id, email, role }).then(() => setEmail("")));
        }}
      >
        <Input
          type="email"
          required
          aria-label="Email of a person to add"
          placeholder="Add by email"
          autoComplete="off"
          value={email}
          onChange={(event) => setEmail(event.target.value)}
          className="flex-1"
        />
        <Select aria-label="Role to give" value={role} options={ROLES} onChange={setRole} />
        <Button type="submit">Add</Button>
      </form>
      {error ? <Notice tone="bad">{messageOf(error)}</Notice> : !data && <Working label="Loading…" />}
      <ul className="-mx-1 max-h-64 overflow-y-auto px-1">
        {data?.members.map(({ userId, name, email, role, linkRole }) => (
          <li key={userId} className="flex min-h-12 items-center gap-1">
            <div className="min-w-0 flex-1">
              <p className="truncate">
                {name} {userId === myId && <span className="text-muted">(you)</span>}
              </p>
              <p className="truncate text-[13px] text-muted">{email}</p>
              {linkRole && role !== "owner" && <p className="text-[13px] text-muted">{BY_LINK[linkRole]}</p>}
            </div>
            <Select
              aria-label={`Role of ${name}`}
              value={role ?? "link"}
              options={role ? ROLES : [["link", "By link"], ...ROLES]}
              onChange={(role) => role !== "link" && act(() => api.sharing.setRole.mutate({ id, userId, role }))}
            />
            <IconButton
              icon={X}
              label={`Remove ${name}`}
              disabled={!role || userId === myId}
              onClick={() => act(() => api.sharing.remove.mutate({ id, userId }))}
            />
          </li>
        ))}
      </ul>
    </section>
  );
}
