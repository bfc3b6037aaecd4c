import { useState, type ReactNode } from "react";
import { api, messageOf } from "../_client/api.ts";
import { Button } from "../_ui/button.tsx";
import { CopyField } from "../_ui/copy-field.tsx";
import { Notice } from "../_ui/notice.tsx";
import { Working } from "../_ui/working.tsx";
import { Card, Field, Form, NEW_PASSWORD, type OnCode } from "./form.tsx";
import { GuestPlaces } from "./guest-places.tsx";
import { useMe } from "./me.ts";
import { useAccountAddress } from "./next.ts";
import { Settings } from "./settings.tsx";
import { SignIn } from "./sign-in.tsx";
import { Twin } from "./twin.tsx";
import { YourData } from "./your-data.tsx";

export function AccountPage(): ReactNode {
  const { data, error } = useMe();
  const [code, setCode] = useState<string | null>(null);
  const { next, providerError, resetToken: token } = useAccountAddress();
  if (!data) return error ? <Notice tone="bad">{messageOf(error)}</Notice> : <Working label="Loading…" />;

  const onCode: OnCode = ({ recoveryCode }) => setCode(recoveryCode);

  if (code) {
    return (
      <Card
        title="Keep your recovery code"
        about="If you forget your password, this code lets you choose another. It is shown only now, and replaces any earlier one."
      >
        <CopyField label="Recovery code" value={code} whole />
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
      {user?.email && user.hasTwin && (
        <div className="mb-4">
          <Twin email={user.email} next={next} />
        </div>
      )}
      {user && !user.email && <GuestPlaces />}
      {user?.email ? (
        <Settings user={user} next={next} onCode={onCode} />
      ) : (
        <SignIn provider={provider} canSignUp={canSignUp} providerError={providerError} next={next} onCode={onCode} />
      )}
      {user && <YourData user={user} />}
    </>
  );
}
