import { Command as Cmdk } from "cmdk";
import { useState, type ReactNode } from "react";
import { Dialog } from "../_ui/dialog.tsx";
import { currentCommands } from "../_workspace/commands.ts";

/** Every word that was typed must be in the command, so that what comes first is never a surprise. */
const matches = (value: string, search: string): number =>
  Number(
    search
      .toLowerCase()
      .split(/\s+/)
      .every((word) => value.toLowerCase().includes(word)),
  );

export function Palette({ onClose }: { onClose: () => void }): ReactNode {
  const [groups] = useState(currentCommands);
  const choose = (run: () => void): void => {
    onClose();
    // After the dialog has given the focus back, so that a command may take it.
    setTimeout(() => setTimeout(run));
  };
  return (
    <Dialog title="Commands" onClose={onClose}>
      <Cmdk label="Search the commands" filter={matches} loop>
        <Cmdk.Input placeholder="Type what you want to do" className="h-10 w-full rounded-lg border bg-surface px-3" />
        <Cmdk.List label="Commands" className="mt-2 max-h-[55dvh] overflow-y-auto">
          <Cmdk.Empty className="py-6 text-center text-muted">No command has these words.</Cmdk.Empty>
          {groups.map(({ heading, commands }) => (
            <Cmdk.Group
              key={heading}
              heading={<p className="px-2.5 pt-3 pb-1 text-xs font-medium text-muted">{heading}</p>}
              value={heading}
            >
              {commands.map(({ label, icon: Icon, run }, i) => (
                <Cmdk.Item
                  key={i}
                  value={`${heading} ${label}${"\u200b".repeat(i)}`}
                  onSelect={() => choose(run)}
                  className="flex min-h-9 cursor-pointer items-center gap-2.5 rounded-lg px-2.5 aria-selected:bg-accent-soft"
                >
                  {Icon ? (
                    <Icon className="size-4 shrink-0 text-muted" aria-hidden />
                  ) : (
                    <span className="w-4 shrink-0" />
                  )}
                  {label}
                </Cmdk.Item>
              ))}
            </Cmdk.Group>
          ))}
        </Cmdk.List>
      </Cmdk>
    </Dialog>
  );
}
