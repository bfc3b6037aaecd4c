import type { ReactNode } from "react";
import { api } from "../_client/api.ts";
import { Button } from "../_ui/button.tsx";
import { Card, Field, Form, PASSWORD } from "./form.tsx";

/** For someone who came through the provider, and whose address also has an account with a password. */
export function Twin({ email, next }: { email: string; next: string }): ReactNode {
  return (
    <Card
      title="Is the other account yours?"
      about={`You are signed in. An earlier account with a password also has the address ${email}. If you made it, give its password to have all your work in one place.`}
    >
      <Form
        action="Combine the accounts"
        submit={async (field) => {
          await api.account.combine.mutate({ password: field("password") });
          location.replace(next);
        }}
      >
        <Field {...PASSWORD} label="Its password" />
      </Form>
      <Button className="h-10! w-full" onClick={() => location.replace(next)}>
        Go on without it
      </Button>
      <p className="text-muted">
        Whoever made it sees nothing of yours. From now on, people who add this address to a workspace or a class add
        you.
      </p>
    </Card>
  );
}
