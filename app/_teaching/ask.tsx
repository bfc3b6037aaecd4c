import { useState, type ComponentProps, type ReactNode } from "react";
import { Field, Form } from "../_account/form.tsx";
import { Dialog } from "../_ui/dialog.tsx";
import { reload } from "./queries.ts";

export type Question = {
  title: string;
  description?: string;
  action: string;
  /** Without one, the question only asks for confirmation. */
  field?: ComponentProps<typeof Field>;
  submit: (text: string) => Promise<unknown>;
};

/** Gives a dialog to draw, and a function that opens it with a question. It closes once `submit` has succeeded. */
export function useAsk(): [dialog: ReactNode, ask: (question: Question) => void] {
  const [question, ask] = useState<Question | null>(null);
  const dialog = question && (
    <Dialog title={question.title} description={question.description} onClose={() => ask(null)}>
      <Form
        action={question.action}
        submit={async (field) => {
          await question.submit(field("text").trim());
          ask(null);
          await reload();
        }}
      >
        {question.field && <Field name="text" maxLength={200} autoComplete="off" {...question.field} />}
      </Form>
    </Dialog>
  );
  return [dialog, ask];
}
