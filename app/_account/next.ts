// The page to come back to after signing in. server/accounts/next.ts follows the same rules.
import { useSearchParams } from "next/navigation";
import { useHash } from "../_client/hash.ts";

/** Only a path on this site, so that no link can send someone elsewhere. */
const OWN_PATH = /^\/(?!\/)[\w/-]*([?#][!-~]*)?$/;
const MAX_PATH_LENGTH = 1_000;

/** The account page, leading back to this one. A link's token stays behind the `#`, where no log sees it. */
export const accountPathFromHere = (): string =>
  `/account?${new URLSearchParams({ next: location.pathname + location.search })}${location.hash}`;

type Address = { next: string; providerError: string | null; resetToken: string | null };

/** What the account page's address says. On the way from another page, `location` is still that page's at first. */
export function useAccountAddress(): Address {
  const query = useSearchParams();
  const hash = useHash();
  const resetToken = new URLSearchParams(hash.slice(1)).get("reset");
  const next = (query.get("next") ?? "/") + (resetToken ? "" : hash);
  return {
    next: next.length <= MAX_PATH_LENGTH && OWN_PATH.test(next) ? next : "/",
    providerError: query.get("error"),
    resetToken,
  };
}
