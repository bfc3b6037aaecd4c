// A change that is asked for twice, by a double click or by Enter held a moment too long, is made once.
import { hashKey, useMutation, type UseMutationOptions, type UseMutationResult } from "@tanstack/react-query";
import { useRef } from "react";

/** The same request within this time of the first is the same press. */
const DOUBLE_PRESS_MS = 600;

type Options<Result, Input, Failure> = UseMutationOptions<Result, Failure, Input> & {
  /** Success is the end of it, as when it leads to another page, which may take a while to load. */
  once?: boolean;
};

export type Submit<Result, Input, Failure = Error> = Omit<
  UseMutationResult<Result, Failure, Input>,
  "mutate" | "mutateAsync"
> & {
  submit: (input: Input) => void;
  /** Whether `submit` is being ignored, for `aria-disabled`. */
  isBusy: boolean;
};

/** `useMutation` for what must not happen twice. Its `isPending` cannot guard that, since it comes a render late. */
export function useSubmit<Result, Input = void, Failure = Error>({
  once,
  ...options
}: Options<Result, Input, Failure>): Submit<Result, Input, Failure> {
  const { mutateAsync, ...state } = useMutation(options);
  const last = useRef<{ key: string; at: number; isOver: boolean }>(null);
  function submit(input: Input): void {
    const [before, press] = [last.current, { key: hashKey([input]), at: performance.now(), isOver: false }];
    if (before && (!before.isOver || (before.key === press.key && press.at - before.at < DOUBLE_PRESS_MS))) return;
    last.current = press;
    mutateAsync(input).then(
      () => (press.isOver = !once),
      () => (last.current = null),
    );
  }
  return { ...state, submit, isBusy: state.isPending || (!!once && state.isSuccess) };
}

let isClickSpent = false;

/** Says that the click under way has made its change, so that the rest of a double click makes no other. */
export const spendClick = (): void => void (isClickSpent = true);

/**
 * By the second half of a double click, a button may have turned into its opposite, or a menu or a dialog may have closed
 * over another button. So it is dropped wherever it lands. Gives a function that stops this.
 */
export function dropSpentClicks(): () => void {
  function judge(event: MouseEvent): void {
    if (event.detail <= 1) isClickSpent = false;
    if (!isClickSpent) return;
    event.preventDefault();
    event.stopPropagation();
  }
  addEventListener("click", judge, true);
  return () => removeEventListener("click", judge, true);
}
