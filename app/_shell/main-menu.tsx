import { CircleHelp, Ellipsis, Monitor, Moon, Presentation, Search, Sun } from "lucide-react";
import { use, useEffect, useState, type ReactNode } from "react";
import { appearance } from "../_client/appearance.ts";
import { useStore } from "../_client/store.ts";
import { FilesContext } from "../_workspace/file-actions.ts";
import { IconButton } from "../_ui/button.tsx";
import { Menu } from "../_ui/menu.tsx";
import { useCommands } from "../_workspace/commands.ts";
import { Help } from "./help.tsx";
import { Palette } from "./palette.tsx";
import { isTyping } from "../_workspace/undo.tsx";

const THEMES = [
  { theme: "light", label: "Light theme", icon: Sun },
  { theme: "dark", label: "Dark theme", icon: Moon },
  { theme: "system", label: "This device’s theme", icon: Monitor },
] as const;

/** The way to the palette, files, the help and the page's appearance, for those who do not know their keys. */
export function MainMenu(): ReactNode {
  const [shown, show] = useState<"palette" | "help" | null>(null);
  const files = use(FilesContext);
  const chosen = useStore(appearance);
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      if ((event.ctrlKey || event.metaKey) && !event.shiftKey && event.key.toLowerCase() === "k") show("palette");
      else if (event.key === "?" && !isTyping(event)) show("help");
      else return;
      event.preventDefault();
    };
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  }, []);

  const commands = [
    { label: "Help and keys", icon: CircleHelp, run: () => show("help") },
    {
      label: chosen.large ? "Normal text size" : "Large text, for a projector",
      icon: Presentation,
      run: () => appearance.set({ ...chosen, large: !chosen.large }),
    },
    ...THEMES.filter(({ theme }) => theme !== chosen.theme).map(({ theme, label, icon }) => ({
      label,
      icon,
      run: () => appearance.set({ ...chosen, theme }),
    })),
  ];
  useCommands("View", commands);
  const search = { label: "Search all commands", icon: Search, run: () => show("palette") };
  return (
    <>
      <Menu items={[search, ...(files ? [...files.inward, ...files.outward] : []), ...commands]}>
        <IconButton icon={Ellipsis} label="More" />
      </Menu>
      {shown === "palette" && <Palette onClose={() => show(null)} />}
      {shown === "help" && <Help onClose={() => show(null)} />}
    </>
  );
}
