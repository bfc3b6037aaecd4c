import { clsx } from "clsx";
import { CircleCheck, CircleX, Info, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";

const TONES = {
  good: { icon: CircleCheck, box: "bg-good-soft", ink: "text-good" },
  bad: { icon: CircleX, box: "bg-bad-soft", ink: "text-bad" },
  warn: { icon: TriangleAlert, box: "bg-warn-soft", ink: "text-warn" },
  info: { icon: Info, box: "bg-sunken", ink: "text-ink" },
};

export type Tone = keyof typeof TONES;
type NoticeProps = { tone: Tone; title?: ReactNode; children?: ReactNode; className?: string };

/** A verdict or a remark. The icon says what the colour says. */
export function Notice({ tone, title, children, className }: NoticeProps): ReactNode {
  const { icon: Icon, box, ink } = TONES[tone];
  return (
    <div role="status" className={clsx("flex gap-2.5 rounded-lg px-3 py-2.5", box, className)}>
      <Icon className={clsx("mt-0.5 size-4 shrink-0", ink)} aria-hidden />
      <div className="min-w-0 flex-1 space-y-1 wrap-anywhere">
        {title && <p className={clsx("font-semibold", ink)}>{title}</p>}
        {children && <div>{children}</div>}
      </div>
    </div>
  );
}

/** What stands where a result will be: it says what to do to get one. */
export function Empty({ children }: { children: ReactNode }): ReactNode {
  return <div className="mx-auto max-w-sm space-y-4 px-4 py-10 text-center text-muted">{children}</div>;
}
