import type { Sheet, SheetKind } from "@stackroom/document";
import type { ComponentType, ReactNode } from "react";
import { LanguageKinds } from "../_shared-tools/languages.ts";
import { Boundary } from "../_ui/boundary.tsx";
import type { Versions } from "./kind.ts";
import { SHEET_KINDS } from "./kinds.ts";

export function SheetView({ sheet }: { sheet: Sheet }): ReactNode {
  const { Editor } = SHEET_KINDS[sheet.kind];
  return (
    <LanguageKinds value={SHEET_KINDS}>
      <Boundary>
        <Editor sheet={sheet} />
      </Boundary>
    </LanguageKinds>
  );
}

export function SheetFollowing({ sheet }: { sheet: Sheet }): ReactNode {
  const { Following } = SHEET_KINDS[sheet.kind];
  return Following && <Following sheetId={sheet.id} />;
}

/** What a sheet holds in one version and not in the other. */
export function ContentDifference({ before, after }: Versions<SheetKind>): ReactNode {
  const { kind } = (after ?? before)!;
  const Difference = SHEET_KINDS[kind].Difference as ComponentType<Versions<SheetKind>>;
  // Only a script can change a sheet's kind. It then reads as a new sheet.
  return <Difference before={before?.kind === kind ? before : undefined} after={after} />;
}
