import { clsx } from "clsx";
import type { ReactNode } from "react";
import { mistakeText } from "../cells.ts";
import { FLAGS, type Flag } from "./flags.ts";
import type { Call, Need } from "./needs.ts";
import type { Rounds } from "./use-rounds.ts";

export function lengthOf(ms: number): string {
  const minutes = Math.floor(ms / 60_000);
  return minutes < 1 ? "just now" : minutes < 60 ? `${minutes} min` : "over 1 h";
}

function needText({ name, group }: Call, need: Need): string {
  if (need.kind === "quiet") return "Gone quiet";
  if (need.kind === "stuck") return `Stuck for ${need.checks} checks: ${mistakeText(group!, need.itemId!) ?? "wrong"}`;
  const names = need.students.map((student) => student.name).join(", ");
  return names === name ? "Hand up" : `Hand up: ${names}`;
}

function Line({ flag, children }: { flag: Flag; children: ReactNode }): ReactNode {
  const { icon: Icon, ink } = FLAGS[flag];
  return (
    <span className="flex gap-1.5 text-[13px] leading-[1.125rem]">
      <Icon className={clsx("mt-0.5 size-3.5 shrink-0", ink)} aria-hidden />
      <span className="line-clamp-3 wrap-anywhere">{children}</span>
    </span>
  );
}

/** Why a group is on the list, and who is with it. */
export function Reason({ call, rounds: { now, isMine } }: { call: Call; rounds: Rounds }): ReactNode {
  const { need, helper } = call;
  return (
    <span className="block">
      {need && <Line flag={need.kind}>{needText(call, need)}</Line>}
      {helper && (
        <Line flag="helped">
          {isMine(call) ? "You are" : `${helper.name} is`} with them{" "}
          <span className="text-muted">· {lengthOf(now - helper.at)}</span>
        </Line>
      )}
    </span>
  );
}
