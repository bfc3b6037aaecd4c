import { Hand, Moon, Repeat, UserRoundCheck } from "lucide-react";
import type { Call } from "./needs.ts";

/** How a call is marked, on its tile and in the list alike. */
export const FLAGS = {
  hand: {
    icon: Hand,
    label: "Hand up",
    ink: "text-warn",
    ring: "border-solid border-warn! ring-1 ring-warn ring-inset",
  },
  stuck: { icon: Repeat, label: "Stuck", ink: "text-bad", ring: "" },
  quiet: { icon: Moon, label: "Quiet", ink: "text-muted", ring: "" },
  helped: {
    icon: UserRoundCheck,
    label: "Being helped",
    ink: "text-accent",
    ring: "border-solid border-accent! ring-1 ring-accent ring-inset",
  },
};

export type Flag = keyof typeof FLAGS;

export const flagOf = (call: Call | undefined): Flag | undefined => (call?.helper ? "helped" : call?.need?.kind);
