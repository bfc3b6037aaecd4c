import { useState, type ReactNode } from "react";
import { api } from "../_client/api.ts";
import { MAX_NAME_LENGTH } from "../_client/identity.ts";
import { Button } from "../_ui/button.tsx";
import { VERBATIM } from "../_ui/fields.tsx";
import { Notice } from "../_ui/notice.tsx";
import { Card, EMAIL, Field, Form, NEW_PASSWORD, PASSWORD, type OnCode } from "./form.tsx";

type Props = {
  provider: string | null;
  canSignUp: boolean;
  providerError: string | null;
  next: string;
  onCode: OnCode;
};

const KEPT = "The workspaces that you have as a guest come with you.";

const PROVIDER_ERRORS = new Map([
  ["access_denied", "That sign-in was cancelled or refused."],
  ["provider_not_found", "Your university's sign-in cannot be reached just now. Try again in a moment."],
]);

const explain = (providerError: string): string =>
  PROVIDER_ERRORS.get(providerError) ??
  "That sign-in did not go through. Try again, and if it fails again, tell whoever runs this server.";

export function SignIn({ provider, canSignUp, providerError, next, onCode }: Props): ReactNode {
  const [view, setView] = useState<"sign-in" | "sign-up" | "recover">("sign-in");
  const goTo = (to: typeof view, label: string): ReactNode => (
    <Button look="quiet" className="px-2! text-accent" onClick={() => setView(to)}>
      {label}
    </Button>
  );
  const byProvider = provider && (
    <>
      <Form
        action={`Continue with ${provider}`}
        submit={async () => location.assign((await api.account.signInWithProvider.mutate({ next })).url)}
      />
      <p className="text-center text-muted">or</p>
    </>
  );

  if (view === "sign-up") {
    return (
      <Card key={view} title="Create an account" about={KEPT}>
        {byProvider}
        <Form
          action="Create account"
          submit={(field) =>
            api.account.signUp
              .mutate({ name: field("name"), email: field("email"), password: field("newPassword") })
              .then(onCode)
          }
        >
          <Field
            label="Name"
            help="as classmates see it"
            name="name"
            autoComplete="name"
            maxLength={MAX_NAME_LENGTH}
            autoFocus
          />
          <Field {...EMAIL} />
          <Field {...NEW_PASSWORD} label="Password" />
        </Form>
        <p className="text-center">{goTo("sign-in", "I have an account")}</p>
      </Card>
    );
  }
  if (view === "recover") {
    return (
      <Card
        key={view}
        title="Choose a new password"
        about="Use the recovery code that you got with your account. If it is lost, ask whoever runs this server for a reset link."
      >
        <Form
          action="Set password"
          submit={(field) =>
            api.account.recover
              .mutate({ email: field("email"), code: field("code"), newPassword: field("newPassword") })
              .then(onCode)
          }
        >
          <Field {...EMAIL} autoFocus />
          <Field label="Recovery code" name="code" maxLength={100} {...VERBATIM} />
          <Field {...NEW_PASSWORD} />
        </Form>
        <p className="text-center">{goTo("sign-in", "Back to sign in")}</p>
      </Card>
    );
  }
  return (
    <Card key={view} title="Sign in" about={`Reach your work from any computer. ${KEPT}`}>
      {providerError && <Notice tone="bad">{explain(providerError)}</Notice>}
      {byProvider}
      <Form
        action="Sign in"
        submit={async (field) => {
          await api.account.signIn.mutate({ email: field("email"), password: field("password") });
          location.replace(next);
        }}
      >
        <Field {...EMAIL} autoFocus />
        <Field {...PASSWORD} />
      </Form>
      <p className="-mx-2 flex flex-wrap justify-between">
        {canSignUp && goTo("sign-up", "Create an account")}
        {goTo("recover", "Forgot password")}
      </p>
      {!canSignUp && !provider && (
        <p className="text-muted">
          Sign-up is closed on this server. You can join a class or open a link without an account.
        </p>
      )}
    </Card>
  );
}
