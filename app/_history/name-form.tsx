import { useState, type ReactNode } from "react";
import { messageOf } from "../_client/api.ts";
import { Button } from "../_ui/button.tsx";
import { Input } from "../_ui/fields.tsx";
import { Notice } from "../_ui/notice.tsx";
import { useNaming, type Version } from "./use-history.ts";

type Props = { version: Version | undefined; autoFocus: boolean };

export function NameForm({ version, autoFocus }: Props): ReactNode {
  const present = version?.name ?? "";
  const [name, setName] = useState(present);
  const naming = useNaming(version, () => version ?? setName(""));
  const isIdle = naming.isPending || name.trim() === present;
  return (
    <form
      className="space-y-2"
      onSubmit={(event) => {
        event.preventDefault();
        if (!isIdle) naming.submit(name.trim());
      }}
    >
      <div className="flex gap-2">
        <Input
          aria-label="Version name"
          placeholder="Name this version to keep it"
          maxLength={100}
          autoFocus={autoFocus}
          className="flex-1"
          value={name}
          onChange={(event) => setName(event.target.value)}
        />
        <Button type="submit" disabled={isIdle}>
          Save name
        </Button>
      </div>
      {naming.error && <Notice tone="bad">{messageOf(naming.error)}</Notice>}
    </form>
  );
}
