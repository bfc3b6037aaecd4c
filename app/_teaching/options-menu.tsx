import { Ellipsis, Pencil, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { IconButton } from "../_ui/button.tsx";
import { Menu } from "../_ui/menu.tsx";
import { useAsk, type Question } from "./ask.tsx";

type Props = { label: string; rename: Question; remove: Question };

/** Renames or deletes what a page is about, after asking. */
export function OptionsMenu({ label, rename, remove }: Props): ReactNode {
  const [dialog, ask] = useAsk();
  return (
    <>
      <Menu
        items={[
          { label: "Rename", icon: Pencil, run: () => ask(rename) },
          { label: "Delete", icon: Trash2, run: () => ask(remove) },
        ]}
      >
        <IconButton icon={Ellipsis} label={label} />
      </Menu>
      {dialog}
    </>
  );
}
