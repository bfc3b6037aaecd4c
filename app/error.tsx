"use client";
import type { ReactNode } from "react";
import { Button } from "./_ui/button.tsx";
import { PageMessage } from "./_ui/page-message.tsx";

export default function PageError({ error }: { error: Error }): ReactNode {
  return (
    <PageMessage title="This page stopped working" action={<Button onClick={() => location.reload()}>Reload</Button>}>
      {error.message}
    </PageMessage>
  );
}
