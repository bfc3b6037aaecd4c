/**
 * A token stands after the `#`, which a browser never sends, so that it reaches no log. A member goes without one,
 * so that the browser's history lets nobody else in.
 */
export const pathOf = (id: string, token?: string): string => `/w/${encodeURIComponent(id)}${token ? `#${token}` : ""}`;
