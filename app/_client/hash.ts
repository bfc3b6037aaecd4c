import { useSyncExternalStore } from "react";

function subscribe(notify: () => void): () => void {
  addEventListener("hashchange", notify);
  return () => removeEventListener("hashchange", notify);
}

const read = (): string => location.hash;

/** Follows the address's fragment, with its `#`. It is empty while the page is rendered on the server. */
export const useHash = (): string => useSyncExternalStore(subscribe, read, () => "");
