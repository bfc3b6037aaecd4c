import { clsx } from "clsx";
import type { LucideIcon } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";

const LOOKS = {
  primary: "bg-accent text-on-accent enabled:hover:opacity-90",
  outline: "border bg-surface enabled:hover:bg-sunken",
  quiet: "enabled:hover:bg-sunken",
};

type ButtonProps = ComponentProps<"button"> & { look?: keyof typeof LOOKS; icon?: LucideIcon };

const BASE =
  "inline-flex h-9 shrink-0 items-center justify-center gap-1.5 rounded-lg font-medium whitespace-nowrap transition-colors disabled:opacity-45 aria-disabled:opacity-45 aria-pressed:bg-accent-soft aria-pressed:text-accent";

export function Button({ look = "outline", icon: Icon, className, children, ...rest }: ButtonProps): ReactNode {
  return (
    <button type="button" className={clsx(BASE, "px-3", LOOKS[look], className)} {...rest}>
      {Icon && <Icon className="size-4 shrink-0" aria-hidden />}
      {children}
    </button>
  );
}

/** A button that shows only its icon; `label` is its tooltip and what a screen reader says. */
export function IconButton({
  look = "quiet",
  icon: Icon,
  label,
  className,
  ...rest
}: ButtonProps & { icon: LucideIcon; label: string }): ReactNode {
  return (
    <button
      type="button"
      aria-label={label}
      title={label}
      className={clsx(BASE, "w-9", LOOKS[look], className)}
      {...rest}
    >
      <Icon className="size-4" aria-hidden />
    </button>
  );
}
