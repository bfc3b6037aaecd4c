// The one registry behind the command palette. A part of the page offers its commands for as long as it is shown.
import type { LucideIcon } from "lucide-react";
import { useEffect } from "react";

export type Command = { label: string; icon?: LucideIcon; run: () => void };
export type CommandGroup = { heading: string; commands: Command[] };

const offered = new Set<CommandGroup>();

export function useCommands(heading: string, commands: Command[]): void {
  useEffect(() => {
    const group = { heading, commands };
    offered.add(group);
    return () => void offered.delete(group);
  });
}

/** What can be done now, with the groups of one heading joined. */
export function currentCommands(): CommandGroup[] {
  const groups = new Map<string, Command[]>();
  for (const { heading, commands } of offered) groups.set(heading, [...(groups.get(heading) ?? []), ...commands]);
  return [...groups].map(([heading, commands]) => ({ heading, commands })).filter((group) => group.commands.length > 0);
}
