import { useState, type ReactNode } from "react";
import { api, messageOf } from "../_client/api.ts";
import { Button } from "../_ui/button.tsx";
import { CopyField } from "../_ui/copy-field.tsx";
import { Notice } from "../_ui/notice.tsx";
import { Working } from "../_ui/result.tsx";
import { Card, Field, Form, NEW_PASSWORD, type OnCode } from "./form.tsx";
import { useMe } from "./me.ts";
import { Settings } from "./settings.tsx";
import { SignIn } from "./sign-in.tsx";
import { YourData } from "./your-data.tsx";

/** Only a path on this site, so that no link can send someone elsewhere after they sign in. */
const ownPath = (path: string | null): string => (path && /^\/(?!\/)[\w/-]*$/.test(path) ? path : "/");

export function AccountPage(): ReactNode {
  const { data, error } = useMe();
  const [code, setCode] = useState<string | null>(null);
  if (!data) return error ? <Notice tone="bad">{messageOf(error)}</Notice> : <Working label="Loading…" />;

  // The address is read only now, since there is none while the page is built.
  const query = new URLSearchParams(location.search);
  const next = ownPath(query.get("next"));
  const token = new URLSearchParams(location.hash.slice(1)).get("reset");
  const onCode: OnCode = ({ recoveryCode }) => setCode(recoveryCode);

  if (code) {
    return (
      <Card
        title="Keep your recovery code"
        about="If you forget your password, this code lets you choose another. It is shown only now, and replaces any earlier one."
      >
        <CopyField label="Recovery code" value={code} />
        <Button look="primary" className="h-10! w-full" autoFocus onClick={() => location.replace(next)}>
          I have kept it
        </Button>
      </Card>
    );
  }
  if (token) {
    return (
      <Card title="Choose a new password" about="This link works once.">
        <Form
          action="Set password"
          submit={(field) => api.account.reset.mutate({ token, newPassword: field("newPassword") }).then(onCode)}
        >
          <Field {...NEW_PASSWORD} autoFocus />
        </Form>
      </Card>
    );
  }
  const { user, provider, canSignUp } = data;
  return (
    <>
      {user?.email ? (
        <Settings user={user} next={next} onCode={onCode} />
      ) : (
        <SignIn
          provider={provider}
          canSignUp={canSignUp}
          providerError={query.get("error")}
          next={next}
          onCode={onCode}
        />
      )}
      {user && <YourData user={user} />}
    </>
  );
}
