"use client";
import { Dumbbell, GraduationCap, Presentation, Users } from "lucide-react";
import type { ReactNode } from "react";
import { useAttended } from "../_account/attended.ts";
import { Link } from "../_ui/link.tsx";

const WAYS = [
  { path: "/practice", icon: Dumbbell, title: "Practise", about: "Exercises with instant feedback." },
  { path: "/join", icon: Users, title: "Join a class", about: "With your teacher’s code." },
  { path: "/teach", icon: Presentation, title: "Teach", about: "Run a live lesson, or set homework." },
];
const CARD = "flex h-full gap-3 rounded-xl border bg-surface px-4 py-3 transition hover:border-accent";

export function Ways(): ReactNode {
  return (
    <nav aria-label="Learning and teaching" className="grid gap-3 sm:grid-cols-3">
      {WAYS.map(({ path, icon: Icon, title, about }) => (
        <Link key={path} href={path} className={CARD}>
          <Icon className="size-5 shrink-0 text-accent" aria-hidden />
          <span>
            <span className="block font-semibold">{title}</span> <span className="text-muted">{about}</span>
          </span>
        </Link>
      ))}
    </nav>
  );
}

/** The classes that this person has joined. If the server is away, the list of workspaces says so. */
export function JoinedClasses(): ReactNode {
  const { data } = useAttended();
  if (!data?.length) return null;
  return (
    <section className="space-y-3">
      <h2 className="text-base font-semibold">Your classes</h2>
      <ul className="grid gap-3 sm:grid-cols-3">
        {data.map(({ id, name }) => (
          <li key={id}>
            <Link href={`/learn/${id}`} className={CARD}>
              <GraduationCap className="size-5 shrink-0 text-accent" aria-hidden />
              <span className="font-semibold wrap-anywhere">{name}</span>
            </Link>
          </li>
        ))}
      </ul>
    </section>
  );
}
