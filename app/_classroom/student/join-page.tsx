import { useMutation, useQuery } from "@tanstack/react-query";
import Link from "next/link";
import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { api, messageOf } from "../../_client/api.ts";
import { LONGEST_NAME } from "../../_client/identity.ts";
import { Button } from "../../_ui/button.tsx";
import { Input, VERBATIM } from "../../_ui/fields.tsx";
import { Logo } from "../../_ui/logo.tsx";
import { Notice } from "../../_ui/notice.tsx";
import { place } from "./place.ts";

function YourClasses(): ReactNode {
  const { data } = useQuery({ queryKey: ["student.classes"], queryFn: () => api.student.classes.query(), gcTime: 0 });
  if (!data?.length) return null;
  return (
    <nav aria-label="Your classes" className="space-y-2 border-t pt-5">
      <h2 className="text-muted">Or go back to</h2>
      {data.map(({ id, name }) => (
        <Link key={id} href={`/learn/${id}`} className="block truncate rounded-lg border bg-surface p-3 font-medium">
          {name}
        </Link>
      ))}
    </nav>
  );
}

/** `linked` is the code that came in the address, from a QR code or a link. */
export function JoinPage({ linked = "" }: { linked?: string }): ReactNode {
  const router = useRouter();
  const [code, setCode] = useState(linked);
  const [typedName, setName] = useState<string | null>(null);
  const found = useQuery({
    queryKey: ["student.findClass", linked],
    queryFn: () => api.student.findClass.mutate({ code: linked }),
    enabled: linked !== "",
    staleTime: Infinity,
    gcTime: 0,
  });
  const name = typedName ?? found.data?.joinedAs ?? "";
  const join = useMutation({
    mutationFn: () => api.student.join.mutate({ code: code.trim(), name: name.trim() }),
    onSuccess({ classId }) {
      place.set({ classId });
      router.push(`/learn/${classId}`);
    },
  });
  const error = join.isIdle ? found.error : join.error;
  return (
    <main className="mx-auto flex min-h-dvh max-w-sm flex-col gap-6 p-6 sm:justify-center">
      <Logo named />
      <h1 className="text-2xl font-semibold wrap-anywhere">Join {found.data?.name ?? "a class"}</h1>
      <form
        className="grid gap-4"
        onSubmit={(event) => {
          event.preventDefault();
          join.mutate();
        }}
      >
        {(!linked || found.isError) && (
          <label className="grid gap-1.5">
            <span className="font-medium">Class code</span>
            <Input
              {...VERBATIM}
              required
              autoFocus
              autoCapitalize="characters"
              maxLength={20}
              value={code}
              onChange={(event) => setCode(event.target.value)}
              className="h-12! text-xl font-semibold tracking-widest uppercase"
            />
          </label>
        )}
        <label className="grid gap-1.5">
          <span className="font-medium">Your name</span>
          <Input
            required
            autoFocus={linked !== ""}
            autoComplete="name"
            pattern=".*\S.*"
            maxLength={LONGEST_NAME}
            value={name}
            onChange={(event) => setName(event.target.value)}
            className="h-12! text-base"
          />
        </label>
        {error && <Notice tone="bad">{messageOf(error)}</Notice>}
        <Button type="submit" look="primary" disabled={join.isPending || join.isSuccess} className="h-12! text-base">
          Join
        </Button>
      </form>
      <YourClasses />
    </main>
  );
}
