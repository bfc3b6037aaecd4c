import { useQuery } from "@tanstack/react-query";
import { useEffect } from "react";
import { api } from "../_client/api.ts";
import { identity, readIdentity } from "../_client/identity.ts";
import { trpc, type ApiQuery } from "../_client/queries.ts";

export type Me = Awaited<ReturnType<typeof api.account.me.query>>;

export const useMe = (): ApiQuery<Me> => useQuery(trpc.account.me.queryOptions(undefined, { gcTime: 0 }));

/** Keeps the name that classmates see and the server's alike. At first an account's wins, and a guest's browser. */
export function useOneName(user: Me["user"] | undefined): void {
  const [name, isGuest] = [user?.name, !user?.email];
  useEffect(() => {
    if (name === undefined) return;
    if (!isGuest) identity.set(readIdentity({ ...identity.get(), name }) ?? identity.get());
    let [sent, sending] = [name, Promise.resolve()];
    const send = async (): Promise<void> => {
      const wanted = identity.get().name;
      if (wanted === sent) return;
      await api.account.rename.mutate({ name: wanted });
      sent = wanted;
    };
    // One at a time, so that the last name typed is the last to arrive. A failure is made up for by the next change.
    const enqueue = (): void => void (sending = sending.then(send).catch(() => undefined));
    enqueue();
    return identity.subscribe(enqueue);
  }, [name, isGuest]);
}
