import { useState, type ReactNode } from "react";
import { api } from "../_client/api.ts";
import { Button } from "../_ui/button.tsx";
import { Dialog } from "../_ui/dialog.tsx";
import { Link } from "../_ui/link.tsx";
import { Card, Field, Form, NEW_PASSWORD, PASSWORD, type OnCode } from "./form.tsx";
import type { Me } from "./me.ts";
import { signOut } from "./sign-out.ts";

type Props = { user: NonNullable<Me["user"]>; next: string; onCode: OnCode };

export function Settings({ user, next, onCode }: Props): ReactNode {
  const [dialog, setDialog] = useState<"password" | "code" | null>(null);
  const close = (): void => setDialog(null);
  const about = user.email?.endsWith(".invalid")
    ? `Your sign-in gave no email address that could be used here. Others can add you to a workspace or a class as ${user.email}`
    : `Signed in as ${user.email}`;
  return (
    <Card title={user.name} about={about}>
      <div className="grid gap-2">
        {user.hasPassword && <Button onClick={() => setDialog("password")}>Change password</Button>}
        {user.hasPassword && <Button onClick={() => setDialog("code")}>Get a new recovery code</Button>}
        <Button onClick={() => void signOut()}>Sign out</Button>
      </div>
      <Link href={next} className="block text-center font-medium text-accent">
        Back to your work
      </Link>
      {dialog === "password" && (
        <Dialog title="Change password" description="This signs you out on every other computer." onClose={close}>
          <Form
            action="Set password"
            submit={(field) =>
              api.account.changePassword
                .mutate({ password: field("password"), newPassword: field("newPassword") })
                .then(onCode)
            }
          >
            <Field {...PASSWORD} label="Current password" />
            <Field {...NEW_PASSWORD} />
          </Form>
        </Dialog>
      )}
      {dialog === "code" && (
        <Dialog title="Get a new recovery code" description="Your old code will stop working." onClose={close}>
          <Form
            action="Make the code"
            submit={(field) => api.account.renewRecoveryCode.mutate({ password: field("password") }).then(onCode)}
          >
            <Field {...PASSWORD} />
          </Form>
        </Dialog>
      )}
    </Card>
  );
}
