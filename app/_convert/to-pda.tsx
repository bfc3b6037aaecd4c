import type { Grammar } from "@stackroom/automata";
import type { Sheet } from "@stackroom/document";
import type { ReactNode } from "react";
import { messageOf } from "../_client/api.ts";
import { compute } from "../_client/compute.ts";
import { useSubmit } from "../_client/submit.ts";
import { Button } from "../_ui/button.tsx";
import { toast } from "../_ui/toast.tsx";
import { useAddSheet } from "../_workspace/add-sheet.ts";

export function ToPdaButton({ sheet, grammar }: { sheet: Sheet; grammar: Grammar | null }): ReactNode {
  const add = useAddSheet();
  const { submit, isBusy } = useSubmit({
    mutationFn: (source: Grammar) => compute("grammar.toPda", { grammar: source }),
    onSuccess: ({ pda }) => add({ kind: "pda", title: `${sheet.title} as a PDA`, pda }),
    onError: (error) => toast(messageOf(error)),
  });
  return (
    <Button disabled={!grammar || isBusy} onClick={() => grammar && submit(grammar)}>
      To PDA
    </Button>
  );
}
