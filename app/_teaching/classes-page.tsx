import { Library, Play, Plus, Radio } from "lucide-react";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { SignInTo, useCanCreate } from "../_account/creating.tsx";
import { useMe } from "../_account/me.ts";
import { api, messageOf } from "../_client/api.ts";
import { useSubmit } from "../_client/submit.ts";
import { Button } from "../_ui/button.tsx";
import { counted } from "../_ui/counted.ts";
import { Link } from "../_ui/link.tsx";
import { toast } from "../_ui/toast.tsx";
import { useAsk } from "./ask.tsx";
import { Heading, LinkButton, Loaded, Row, Rows, TeachingPage } from "./parts.tsx";
import { teaching, useLoaded } from "./queries.ts";

function Demonstration(): ReactNode {
  const router = useRouter();
  const { submit, isBusy } = useSubmit({
    ...teaching.class.createDemo.mutationOptions({
      onSuccess: ({ lessonId }) => router.push(`/lesson/${lessonId}`),
      onError: (error) => toast(messageOf(error)),
    }),
    once: true,
  });
  return (
    <section className="flex flex-wrap items-center gap-4 rounded-xl bg-accent-soft p-5">
      <div className="min-w-56 flex-1 space-y-1">
        <h2 className="text-base font-semibold">See a lesson running</h2>
        <p>A class of your own with a ready lesson. Join it from your phone to see what students see.</p>
      </div>
      <Button icon={Play} disabled={isBusy} onClick={() => submit()}>
        Open a demonstration class
      </Button>
    </section>
  );
}

export function ClassesPage(): ReactNode {
  const router = useRouter();
  const classes = useLoaded(teaching.class.list.queryOptions());
  const user = useMe().data?.user;
  const canCreate = useCanCreate();
  const [dialog, ask] = useAsk();
  const create = (): void =>
    ask({
      title: "New class",
      action: "Create class",
      field: { label: "Class name", placeholder: "Theory of Computation, autumn" },
      submit: async (name) => router.push(`/class/${(await api.class.create.mutate({ name })).classId}`),
    });
  return (
    <TeachingPage>
      <Heading title="Your classes">
        <LinkButton href="/teach/exercises" icon={Library}>
          Your exercises
        </LinkButton>
        {canCreate && (
          <Button look="primary" icon={Plus} onClick={create}>
            New class
          </Button>
        )}
      </Heading>
      <Loaded query={classes}>
        {(all) => (
          <div className="space-y-3">
            <Rows empty="Make a class, and your students join it with a short code. They need no account.">
              {all.map(({ id, name, code, students, liveLessonId }) => (
                <Row key={id} title={name} about={`${counted(students, "student")} · ${code}`} href={`/class/${id}`}>
                  {liveLessonId && (
                    <LinkButton href={`/lesson/${liveLessonId}`} icon={Radio} label={`Live now in ${name}`}>
                      Live now
                    </LinkButton>
                  )}
                </Row>
              ))}
            </Rows>
            {all.length > 0 && user && !user.email && (
              <p className="text-muted">
                Only this browser knows that these classes are yours.{" "}
                <Link href="/account?next=/teach" className="text-accent underline underline-offset-2">
                  Sign in to keep them
                </Link>
                .
              </p>
            )}
          </div>
        )}
      </Loaded>
      {/* After the list, which would move it from under the pointer as it arrives. */}
      {!classes.isPending && (canCreate ? <Demonstration /> : <SignInTo action="make a class" next="/teach" />)}
      {dialog}
    </TeachingPage>
  );
}
