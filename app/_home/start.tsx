"use client";
import { Plus } from "lucide-react";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { messageOf } from "../_client/api.ts";
import { trpc } from "../_client/queries.ts";
import { useSubmit } from "../_client/submit.ts";
import { pathOf } from "../_client/workspace-path.ts";
import { Button } from "../_ui/button.tsx";
import { toast } from "../_ui/toast.tsx";
import { BLANK, EXAMPLES } from "./examples.ts";

function useStart(): { start: (example: typeof BLANK) => void; starting: boolean } {
  const router = useRouter();
  const { submit, isBusy } = useSubmit({
    ...trpc.workspace.create.mutationOptions({
      onSuccess: ({ id }) => router.push(pathOf(id)),
      onError: (error) => toast(messageOf(error)),
    }),
    once: true,
  });
  return { start: ({ title, sheets }) => submit({ title, sheets }), starting: isBusy };
}

export function StartBlank(): ReactNode {
  const { start, starting } = useStart();
  return (
    <Button
      look="primary"
      icon={Plus}
      disabled={starting}
      onClick={() => start(BLANK)}
      className="h-11! px-5! text-base"
    >
      Start a blank workspace
    </Button>
  );
}

export function StartFromExample(): ReactNode {
  const { start, starting } = useStart();
  return (
    <ul className="grid gap-3 sm:grid-cols-2 lg:grid-cols-4">
      {EXAMPLES.map((example) => (
        <li key={example.title}>
          <button
            type="button"
            disabled={starting}
            onClick={() => start(example)}
            className="flex size-full flex-col overflow-hidden rounded-xl border bg-surface text-left transition hover:border-accent hover:shadow-float"
          >
            <span
              aria-hidden
              className="grid w-full place-content-center border-b py-3 font-math text-lg whitespace-pre text-variable sm:h-32"
            >
              {example.preview.join("\n")}
            </span>
            <span className="px-4 pt-3 font-semibold">{example.title}</span>
            <span className="px-4 pt-1 pb-4 text-muted">{example.about}</span>
          </button>
        </li>
      ))}
    </ul>
  );
}
