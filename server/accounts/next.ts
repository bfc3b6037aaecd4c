// The page to come back to after signing in. app/_account/next.ts follows the same rules.
import { z } from "zod";

/** Only a path on this site, so that no link can send someone elsewhere. */
export const ownPath = z
  .string()
  .max(1_000)
  .regex(/^\/(?!\/)[\w/-]*([?#][!-~]*)?$/);

/** A link's token stays behind the `#`, where no log sees it. */
export function accountPath(next: string): string {
  const [, path = "", hash = ""] = /^([^#]*)(.*)$/.exec(next)!;
  return `/account?${new URLSearchParams({ next: path })}${hash}`;
}
