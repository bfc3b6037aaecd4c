// The server keeps each person's list of workspaces. Before it did, a browser kept its own, and may still have it.
import { api, statusOf } from "./api.ts";
import { stored } from "./stored.ts";

type Recent = { id: string; token: string };

const isRecent = (found: Partial<Recent> | null): boolean =>
  typeof found?.id === "string" && typeof found.token === "string";

export const recentWorkspaces = stored("recent", (found): Recent[] =>
  Array.isArray(found) ? found.filter(isRecent) : [],
);

/** Leaves it to the server to remember a workspace that has been opened. */
export function remember({ id }: Recent & { title?: string; canEdit?: boolean }): void {
  recentWorkspaces.set(recentWorkspaces.get().filter((other) => other.id !== id));
}

/** Opens each link in the browser's own list, which puts it in the server's. */
export async function handOverRecent(): Promise<void> {
  for (const { id, token } of recentWorkspaces.get()) {
    await api.workspace.open.mutate({ id, token }).catch((error: unknown) => {
      if (statusOf(error) !== 404) throw error;
    });
    remember({ id, token });
  }
}

/**
 * A token stands after the `#`, which a browser never sends, so that it reaches no log. A member goes without one,
 * so that the browser's history lets nobody else in.
 */
export const pathOf = (id: string, token?: string): string => `/w/${encodeURIComponent(id)}${token ? `#${token}` : ""}`;
