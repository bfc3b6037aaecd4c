import { type ComponentProps, type ReactNode } from "react";
import { messageOf } from "../_client/api.ts";
import { useSubmit } from "../_client/submit.ts";
import { Button } from "../_ui/button.tsx";
import { Input } from "../_ui/fields.tsx";
import { Labelled } from "../_ui/labelled.tsx";
import { Notice } from "../_ui/notice.tsx";

type FormProps = {
  action: string;
  submit: (field: (name: string) => string) => Promise<unknown>;
  children?: ReactNode;
};

/** A form with one button, which calls `submit` once however it is pressed, and says why it failed. */
export function Form({ action, submit, children }: FormProps): ReactNode {
  const {
    submit: send,
    isBusy,
    error,
  } = useSubmit({
    mutationFn: (fields: Record<string, FormDataEntryValue>) => submit((name) => String(fields[name] ?? "")),
    gcTime: 0,
  });
  return (
    <form
      className="space-y-4"
      onSubmit={(event) => {
        event.preventDefault();
        send(Object.fromEntries(new FormData(event.currentTarget)));
      }}
    >
      {children}
      {error && <Notice tone="bad">{messageOf(error)}</Notice>}
      <Button type="submit" look={children ? "primary" : "outline"} aria-disabled={isBusy} className="h-10! w-full">
        <span className="truncate">{action}</span>
      </Button>
    </form>
  );
}

export function Field({ label, help, ...rest }: ComponentProps<"input"> & { label: string; help?: string }): ReactNode {
  return (
    <Labelled label={label} help={help}>
      {(id) => <Input id={id} required className="h-10! w-full" {...rest} />}
    </Labelled>
  );
}

export const EMAIL = { label: "Email", name: "email", type: "email", autoComplete: "username" };
export const PASSWORD = {
  label: "Password",
  name: "password",
  type: "password",
  autoComplete: "current-password",
  maxLength: 128,
};
export const NEW_PASSWORD = {
  ...PASSWORD,
  label: "New password",
  name: "newPassword",
  help: "8 characters or more",
  autoComplete: "new-password",
  minLength: 8,
};

export function Card({ title, about, children }: { title: string; about?: string; children: ReactNode }): ReactNode {
  return (
    <section className="space-y-4 rounded-2xl border bg-surface p-6">
      <div className="space-y-1 wrap-anywhere">
        <h1 className="text-xl font-semibold">{title}</h1>
        {about && <p className="text-muted">{about}</p>}
      </div>
      {children}
    </section>
  );
}

/** Gets the recovery code that a form's success has made. */
export type OnCode = (answer: { recoveryCode: string }) => void;
