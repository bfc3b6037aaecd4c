/** Files chosen on the home page, under the id of the new workspace that takes them in once it is open. */
export const awaitedFiles = new Map<string, File[]>();
