import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import type { Deletion } from "../../server/personal-data/belongings.ts";
import { api, messageOf } from "../_client/api.ts";
import { counted } from "../_ui/counted.ts";
import { Dialog } from "../_ui/dialog.tsx";
import { Notice } from "../_ui/notice.tsx";
import { Working } from "../_ui/working.tsx";
import { Field, Form, PASSWORD } from "./form.tsx";
import { forgetPerson } from "./sign-out.ts";

const NAMED = 5;

function named(titles: string[]): string {
  const shown = titles.slice(0, NAMED).map((title) => `“${title || "Untitled"}”`);
  return shown.join(", ") + (titles.length > NAMED ? ` and ${titles.length - NAMED} more` : "");
}

function lossesOf({ workspaces, classes, exercises, attended }: Deletion, studentNames: string[]): string[] {
  // Someone who signed in at a shared computer may have been given another person's place.
  const joinedAs = studentNames.length > 0 ? ` as ${named(studentNames)}` : "";
  return [
    "Your name and your way to sign in.",
    workspaces.length > 0 &&
      `${counted(workspaces.length, "workspace")} that only you own, also for anyone you shared with: ${named(workspaces)}.`,
    classes.length > 0 &&
      `${counted(classes.length, "class", "classes")} that only you teach, with the students' work and grades: ${named(classes)}.`,
    exercises > 0 && `${counted(exercises, "exercise")} that you wrote.`,
    attended > 0 &&
      `Your grades, and the work you did alone, in ${counted(attended, "class", "classes")} that you joined${joinedAs}.`,
  ].filter((loss) => loss !== false);
}

async function deleteAccount(password: string): Promise<void> {
  await api.account.delete.mutate(password ? { password } : {});
  await forgetPerson();
}

export function DeleteAccount({ hasPassword, onClose }: { hasPassword: boolean; onClose: () => void }): ReactNode {
  const { data, error } = useQuery({
    queryKey: ["account.deletion"],
    async queryFn() {
      const [deletion, places] = await Promise.all([api.account.deletion.query(), api.student.classes.query()]);
      return lossesOf(deletion, [...new Set(places.map(({ joinedAs }) => joinedAs))]);
    },
    gcTime: 0,
  });
  return (
    <Dialog
      title="Delete your account?"
      description="This cannot be undone. Download your data first if you want to keep it."
      onClose={onClose}
    >
      {!data &&
        (error ? <Notice tone="bad">{messageOf(error)}</Notice> : <Working label="Looking at what is yours…" />)}
      {data && (
        <>
          <section className="space-y-1">
            <h3 className="font-semibold">What goes</h3>
            <ul className="list-disc space-y-1 pl-5 wrap-anywhere">
              {data.map((loss) => (
                <li key={loss}>{loss}</li>
              ))}
            </ul>
          </section>
          <section className="space-y-1">
            <h3 className="font-semibold">What stays</h3>
            <p>
              Workspaces and classes that someone else also owns or teaches, and work you did in a group. Your edits and
              comments stay in them, under the name you used.
            </p>
          </section>
          <Form action="Delete my account for good" submit={(field) => deleteAccount(field("password"))}>
            {hasPassword && <Field {...PASSWORD} />}
          </Form>
        </>
      )}
    </Dialog>
  );
}
