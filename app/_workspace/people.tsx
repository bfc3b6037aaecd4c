import { readSheets } from "@stackroom/document";
import { clsx } from "clsx";
import { Popover } from "radix-ui";
import type { ReactNode } from "react";
import { identity, MAX_NAME_LENGTH, type Identity } from "../_client/identity.ts";
import { Input, useDraft } from "../_ui/fields.tsx";
import { useCommands } from "./commands.ts";
import { useDocument } from "./context.ts";
import { followed } from "./followed.ts";
import { useIdentity, useOthers } from "./presence.ts";

const LABELS = { instructor: "Instructor", student: "Student", account: "Signed in", guest: "Guest" };
const AVATARS_SHOWN = 3;
const AVATAR = "grid size-7 shrink-0 place-items-center rounded-full text-[11px] font-semibold ring-2 ring-paper";

export function Avatar({ person }: { person: Identity }): ReactNode {
  const initials = person.name.split(/\s+/, 2).map((part) => [...part][0]);
  return (
    <span aria-hidden className={clsx(AVATAR, "text-white")} style={{ background: person.color }}>
      {initials.join("").toUpperCase()}
    </span>
  );
}

/** Who is here. Opens into a list, with a field for one's own name. */
export function People(): ReactNode {
  const [me, others, sheets] = [useIdentity(), useOthers(), useDocument(readSheets)];
  const name = useDraft(me.name, (text) => text.trim() && identity.set({ ...me, name: text.trim() }));
  useCommands(
    "People",
    others.map((person) => ({ label: `Follow ${person.name}`, run: () => followed.set(person) })),
  );
  const hidden = others.length + 1 - AVATARS_SHOWN;
  return (
    <Popover.Root>
      <Popover.Trigger
        aria-label={`People here: ${others.length + 1}`}
        title="People here, and your name"
        className="flex h-9 shrink-0 items-center -space-x-0.5 rounded-full px-1"
      >
        {[me, ...others].slice(0, AVATARS_SHOWN).map((person, i) => (
          <Avatar key={i} person={person} />
        ))}
        {hidden > 0 && <span className={clsx(AVATAR, "bg-sunken")}>+{hidden}</span>}
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          aria-label="People here"
          align="end"
          sideOffset={6}
          collisionPadding={8}
          className="z-30 max-h-[70dvh] w-80 space-y-3 overflow-y-auto rounded-xl border bg-surface p-3 shadow-float"
        >
          <label className="grid gap-1.5">
            <span className="font-medium">Your name</span>
            <Input maxLength={MAX_NAME_LENGTH} {...name} />
          </label>
          {others.length === 0 && <p className="text-muted">Nobody else is here. Use Share to invite a classmate.</p>}
          <ul className="-mx-1.5">
            {others.map((person) => (
              <li key={person.clientId}>
                <Popover.Close
                  aria-label={`Follow ${person.name}`}
                  title={LABELS[person.verifiedAs]}
                  onClick={() => followed.set(person)}
                  className="flex w-full items-center gap-2.5 rounded-lg p-1.5 text-left hover:bg-sunken"
                >
                  <Avatar person={person} />
                  <span className="min-w-0 flex-1">
                    <span className="block truncate">{person.name}</span>
                    <span className="block truncate text-xs text-muted">
                      <span className={clsx(person.verifiedAs !== "guest" && "font-semibold text-good")}>
                        {LABELS[person.verifiedAs]}
                      </span>
                      {sheets.map(({ id, title }) => id === person.sheet && ` · ${title}`)}
                    </span>
                  </span>
                  <span className="font-medium text-accent">Follow</span>
                </Popover.Close>
              </li>
            ))}
          </ul>
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
