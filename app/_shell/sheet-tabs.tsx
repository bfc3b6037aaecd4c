import { renameSheet, setSheetDeleted, type Sheet } from "@stackroom/document";
import { clsx } from "clsx";
import { ChevronDown, GraduationCap, Pencil, Plus, Trash2 } from "lucide-react";
import { use, useState, type ReactNode } from "react";
import { makeExerciseFrom } from "../_exercise/authoring/from-sheet.ts";
import { ALL_SHEET_KINDS, SHEET_KINDS } from "../_sheets/kinds.ts";
import { Button, IconButton } from "../_ui/button.tsx";
import { Dialog } from "../_ui/dialog.tsx";
import { Input } from "../_ui/fields.tsx";
import { Menu } from "../_ui/menu.tsx";
import { toast } from "../_ui/toast.tsx";
import { useAddSheet } from "../_workspace/add-sheet.ts";
import { useCommands } from "../_workspace/commands.ts";
import { useWorkspace } from "../_workspace/context.ts";
import { FilesContext } from "../_workspace/file-actions.ts";
import { useOthers } from "../_workspace/presence.ts";

function RenameDialog({ sheet, onClose }: { sheet: Sheet; onClose: () => void }): ReactNode {
  const { doc } = useWorkspace();
  const [title, setTitle] = useState(sheet.title);
  const rename = (): void => {
    renameSheet(doc, sheet.id, title.trim());
    onClose();
  };
  return (
    <Dialog title="Rename the sheet" onClose={onClose}>
      <form action={rename} className="flex gap-2">
        <Input
          aria-label="Sheet title"
          maxLength={200}
          value={title}
          onChange={(event) => setTitle(event.target.value)}
          className="flex-1"
        />
        <Button type="submit" look="primary">
          Rename
        </Button>
      </form>
    </Dialog>
  );
}

const reveal = (tab: HTMLElement | null): void => void tab?.scrollIntoView({ block: "nearest", inline: "nearest" });

function Tab({ sheet, active }: { sheet: Sheet; active: boolean }): ReactNode {
  const workspace = useWorkspace();
  const { doc, canEdit, undoManager, openSheet } = workspace;
  const [renaming, setRenaming] = useState(false);
  const visitors = useOthers().filter((person) => person.sheet === sheet.id);
  const files = use(FilesContext);
  const Icon = SHEET_KINDS[sheet.kind].icon;
  const remove = (): void => {
    const undo = undoManager.step(() => setSheetDeleted(doc, sheet.id, true));
    toast(`Deleted “${sheet.title}”.`, undo && { label: "Undo", run: undo });
  };
  const outward = files?.outward ?? [];
  const items = canEdit
    ? [
        { label: "Rename", icon: Pencil, run: () => setRenaming(true) },
        ...outward,
        { label: "Make an exercise", icon: GraduationCap, run: () => makeExerciseFrom(workspace, sheet) },
        { label: "Delete", icon: Trash2, run: remove },
      ]
    : outward;
  const hasMenu = active && items.length > 0;
  return (
    <li
      ref={active ? reveal : undefined}
      className={clsx(
        "flex shrink-0 items-center rounded-t-lg border border-b-0",
        active ? "bg-surface" : "border-transparent text-muted hover:text-ink",
      )}
    >
      <button
        type="button"
        aria-current={active ? "page" : undefined}
        onClick={() => openSheet(sheet.id)}
        onDoubleClick={() => setRenaming(canEdit)}
        className={clsx(
          "flex h-10 items-center gap-2 rounded-lg pl-3 font-medium -outline-offset-2",
          !hasMenu && "pr-3",
        )}
      >
        <Icon className="size-4" aria-hidden />
        <span className="max-w-48 truncate">{sheet.title}</span>
        {visitors.slice(0, 5).map(({ clientId, name, color }) => (
          <span
            key={clientId}
            title={name}
            aria-hidden
            className="-ml-0.5 size-2 rounded-full"
            style={{ background: color }}
          />
        ))}
      </button>
      {hasMenu && (
        <Menu items={items}>
          <IconButton icon={ChevronDown} label="Sheet options" className="h-8! w-8! text-muted" />
        </Menu>
      )}
      {renaming && <RenameDialog sheet={sheet} onClose={() => setRenaming(false)} />}
    </li>
  );
}

export function SheetTabs({ sheets, current }: { sheets: Sheet[]; current: Sheet | undefined }): ReactNode {
  const { canEdit, openSheet } = useWorkspace();
  const add = useAddSheet();
  const files = use(FilesContext);
  const kinds = ALL_SHEET_KINDS.map(({ title, icon, blank }) => ({ label: title, icon, run: () => add(blank) }));
  useCommands("New sheet", canEdit ? kinds : []);
  useCommands(
    "Go to sheet",
    sheets.map(({ id, kind, title }) => ({ label: title, icon: SHEET_KINDS[kind].icon, run: () => openSheet(id) })),
  );
  return (
    <nav aria-label="Sheets" className="flex shrink-0 items-center gap-1 px-3 shadow-[inset_0_-1px_var(--color-line)]">
      <ul className="flex [scrollbar-width:thin] overflow-x-auto">
        {sheets.map((sheet) => (
          <Tab key={sheet.id} sheet={sheet} active={sheet === current} />
        ))}
      </ul>
      {canEdit && (
        <Menu items={[...kinds, ...(files?.inward ?? [])]}>
          <Button look="quiet" icon={Plus} className="text-muted">
            <span className="max-sm:sr-only">New sheet</span>
          </Button>
        </Menu>
      )}
    </nav>
  );
}
