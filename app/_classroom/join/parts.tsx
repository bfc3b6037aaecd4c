import type { ComponentProps, ReactNode } from "react";
import { messageOf } from "../../_client/api.ts";
import { useSubmit } from "../../_client/submit.ts";
import { Button } from "../../_ui/button.tsx";
import { Input, VERBATIM } from "../../_ui/fields.tsx";
import { Link } from "../../_ui/link.tsx";
import { Notice } from "../../_ui/notice.tsx";

export const LINK = "font-medium text-accent underline";

export const BigButton = (props: ComponentProps<typeof Button>): ReactNode => (
  <Button {...props} className="h-auto! min-h-12 py-2 text-base wrap-anywhere whitespace-normal!" />
);

export function BigField({
  label,
  isCode,
  ...rest
}: ComponentProps<"input"> & { label: string; isCode?: boolean }): ReactNode {
  return (
    <label className="grid gap-1.5">
      <span className="font-medium">{label}</span>
      <Input
        required
        {...(isCode && { ...VERBATIM, autoCapitalize: "characters", maxLength: 40 })}
        {...rest}
        className={isCode ? "h-12! text-xl font-semibold tracking-widest uppercase" : "h-12! text-base"}
      />
    </label>
  );
}

/** The question takes the focus and not its button, which an Enter that is still held down would press. */
const focus = (heading: HTMLElement | null): void => heading?.focus();

type StepProps = {
  title?: string;
  action: string;
  /** What it throws is shown. */
  submit: () => Promise<unknown>;
  /** Stands under the button. */
  otherwise?: ReactNode;
  children: ReactNode;
};

/** One screen of joining: something to read or fill in, and one way on. */
export function Step({ title, action, submit, otherwise, children }: StepProps): ReactNode {
  const sent = useSubmit({ mutationFn: submit, gcTime: 0 });
  return (
    <form
      className="grid grid-cols-1 gap-4 wrap-anywhere"
      onSubmit={(event) => {
        event.preventDefault();
        sent.submit();
      }}
    >
      {title && (
        <h2 ref={focus} tabIndex={-1} className="text-lg font-semibold outline-none">
          {title}
        </h2>
      )}
      {children}
      {sent.error && <Notice tone="bad">{messageOf(sent.error)}</Notice>}
      <BigButton type="submit" look="primary" aria-disabled={sent.isBusy}>
        {action}
      </BigButton>
      {otherwise}
    </form>
  );
}

export const SignInLink = ({ next }: { next: string }): ReactNode => (
  <Link href={`/account?${new URLSearchParams({ next })}`} className={LINK}>
    Sign in
  </Link>
);
