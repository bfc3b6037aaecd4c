import type { Grammar } from "@stackroom/automata";
import type { Sheet } from "@stackroom/document";
import type { ReactNode } from "react";
import { messageOf } from "../_client/api.ts";
import { compute } from "../_client/compute.ts";
import { useSubmit } from "../_client/submit.ts";
import { grammarText } from "../_grammar/source.ts";
import { modelOf, obstacleOf, type Source } from "../_results/source.ts";
import { Button } from "../_ui/button.tsx";
import { toast } from "../_ui/toast.tsx";
import { useAddSheet } from "../_workspace/add-sheet.ts";
import { useWorkspace } from "../_workspace/context.ts";

const CHANGED = "The grammar has changed, so no PDA was made. Press “To PDA” again.";

export function ToPdaButton({ sheet, source }: { sheet: Sheet; source: Source<Grammar> }): ReactNode {
  const [{ doc }, add] = [useWorkspace(), useAddSheet()];
  const current = (): Grammar | undefined => modelOf(grammarText(doc, sheet.id).get().source);
  const { submit, isBusy } = useSubmit({
    async mutationFn() {
      const grammar = current();
      const conversion = grammar && (await compute("grammar.toPda", { grammar }));
      if (!conversion || current() !== grammar) throw new Error(CHANGED);
      return conversion.pda;
    },
    onSuccess: (pda) => add({ kind: "pda", title: `${sheet.title} as a PDA`, pda }),
    onError: (error) => toast(messageOf(error)),
  });
  return (
    <Button disabled={!!obstacleOf(source) || isBusy} onClick={() => submit()}>
      To PDA
    </Button>
  );
}
