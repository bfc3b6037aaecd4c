import { FreshNames } from "../convert/fresh-names.ts";

/** A source of states or stack symbols that differ from all of `taken`, in any spelling. */
export const namesBeside = (taken: string[]): FreshNames =>
  new FreshNames({ start: "", rules: taken.map((head) => ({ head, body: [] })) });
